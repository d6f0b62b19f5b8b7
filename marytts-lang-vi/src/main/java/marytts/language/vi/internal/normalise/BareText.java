package marytts.language.vi.internal.normalise;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marytts.language.common.internal.wording.Capitals;
import marytts.language.common.text.Token;
import marytts.language.vi.internal.diacritics.Restorer;
import marytts.language.vi.internal.pronunciation.Pronouncer;
import marytts.language.vi.internal.pronunciation.SyllableParser;

/**
 * Gives diacritics back to a sentence that was plainly typed without them, before any rule reads
 * it.
 *
 * <p>A sentence with one Vietnamese diacritic is taken as it stands. So is English, and so are a
 * few words that are good Vietnamese as they are written.
 */
final class BareText {
  /** How much likelier the restored words must be, where each is a syllable as it stands. */
  private static final double MIN_GAIN = 3;

  /** The same for two or three words, which may well be a name or a rare word. */
  private static final double MIN_GAIN_OF_FEW = 5;

  private static final int FEW_WORDS = 3;

  /** A lone word in capitals of up to this length is an acronym; a longer one is stressed. */
  private static final int FEW_LETTERS = 3;

  /** An address, a number with what hangs on it, a word, or a mark. */
  private static final Pattern PIECE =
      Pattern.compile(
          "(?<address>^[#@].*|^[^@]*+@.*|.*://.*|(?i:^[\\w-]++\\.(?:[\\w-]++\\.)*(?:vn|com|net|org)\\b.*))"
              + "|(?<number>\\p{L}*+\\d[\\p{L}\\d]*+(?:[-.,:/]\\d[\\p{L}\\d]*+)*+)"
              + "|(?<word>\\p{L}++(?:'\\p{L}++)?)|[-.,:;!?|()]");

  /** A word that may be restored, and where it stands. */
  private record Site(int slot, int token, int start, String typed) {}

  private final List<Token> tokens;
  private final List<Restorer.Slot> slots = new ArrayList<>();
  private final List<Site> sites = new ArrayList<>();
  private final Restorer restorer = Restorer.shipped();
  private int englishWords;

  private BareText(List<Token> tokens) {
    this.tokens = tokens;
    boolean mixedCase = tokens.stream().anyMatch(t -> Character.isLowerCase(t.text().charAt(0)));
    for (int token = 0; token < tokens.size(); token++) {
      for (Matcher piece = PIECE.matcher(tokens.get(token).text()); piece.find(); ) {
        if (piece.group("word") != null) {
          addWord(token, piece.start(), piece.group(), mixedCase);
        } else if (piece.group("address") != null) {
          addContext("?");
        } else {
          addContext(piece.group("number") != null ? "0" : piece.group().equals(",") ? "," : ".");
        }
      }
    }
  }

  /** The same tokens, with diacritics if they lacked them. */
  static List<Token> restore(List<Token> sentence) {
    BareText text = new BareText(sentence);
    if (!text.looksVietnamese()) {
      return sentence;
    }
    Restorer.Choice choice = text.restorer.restore(text.slots);
    return text.hasImpossibleWord() || text.isConvincing(choice)
        ? text.with(choice.words())
        : sentence;
  }

  private boolean isConvincing(Restorer.Choice choice) {
    List<String> words = choice.words().stream().filter(word -> !word.equals(".")).toList();
    if (words.size() > FEW_WORDS) {
      return choice.gain() > (sites.size() > FEW_WORDS ? MIN_GAIN : MIN_GAIN_OF_FEW);
    }
    return words.size() == 2
        ? choice.gain() > MIN_GAIN_OF_FEW && restorer.isCommonPhrase(words)
        : choice.gain() > 2 * MIN_GAIN_OF_FEW;
  }

  private void addWord(int token, int start, String word, boolean mixedCase) {
    String lower = word.toLowerCase(Locale.ROOT);
    boolean capitals = word.length() > 1 && Capitals.isAllCapitals(word);
    boolean acronym = capitals && mixedCase && isAcronym(word, token);
    boolean letter = word.length() == 1 && !"aoyu".contains(lower);
    if (acronym || letter || restorer.candidates(lower).isEmpty()) {
      englishWords += !capitals && !letter && isEnglishOnly(lower) ? 1 : 0;
      Stream.of(Abbreviations.chat(lower).orElse("?").split(" ")).forEach(this::addContext);
      return;
    }
    boolean opens = slots.isEmpty() || slots.get(slots.size() - 1).text().equals(".");
    boolean name = mixedCase && !capitals && !opens && Character.isUpperCase(word.charAt(0));
    sites.add(new Site(slots.size(), token, start, word));
    slots.add(new Restorer.Slot(lower, true, name));
  }

  private void addContext(String text) {
    slots.add(new Restorer.Slot(text, false, false));
  }

  /** Bank alerts also write names and headings in capitals inside ordinary text. */
  private boolean isAcronym(String capitals, int token) {
    return capitals.length() <= FEW_LETTERS
        && IntStream.of(token - 1, token + 1)
            .filter(i -> i >= 0 && i < tokens.size())
            .mapToObj(i -> tokens.get(i).text().replaceFirst(".*[:|.]", ""))
            .noneMatch(
                text ->
                    text.length() > 1
                        && Capitals.isAllCapitals(text)
                        && !restorer.candidates(text.toLowerCase(Locale.ROOT)).isEmpty());
  }

  private static boolean isEnglishOnly(String word) {
    return !Pronouncer.isLoanword(word) && Pronouncer.isForeignWord(word);
  }

  /** "The man can do it" is made of bare syllables too, but each of them is an English word. */
  private boolean looksVietnamese() {
    List<String> words = sites.stream().map(site -> slots.get(site.slot()).text()).toList();
    if (words.size() <= englishWords) {
      return false;
    }
    if (words.size() == 1) {
      return hasImpossibleWord() && (slots.size() > 2 || !Words.isSyllable(words.get(0)));
    }
    long telling =
        words.stream()
            .filter(word -> word.length() > 1 && !Pronouncer.isCommonEnglish(word))
            .count();
    return telling > englishWords / 2
        || englishWords == 0 && restorer.unjoin(String.join("", words)).isPresent();
  }

  /** Whether a word such as "duoc" or "viet" cannot be Vietnamese as it stands. */
  private boolean hasImpossibleWord() {
    return sites.stream()
        .map(site -> slots.get(site.slot()).text())
        .anyMatch(word -> !SyllableParser.isNative(word) && !Pronouncer.isCommonEnglish(word));
  }

  private List<Token> with(List<String> words) {
    List<Token> restored = new ArrayList<>(tokens);
    for (Site site : sites) {
      Token token = restored.get(site.token());
      char[] letters = token.text().toCharArray();
      String word = words.get(site.slot());
      for (int i = 0; i < word.length(); i++) {
        boolean capital = Character.isUpperCase(site.typed().charAt(i));
        letters[site.start() + i] =
            capital ? Character.toUpperCase(word.charAt(i)) : word.charAt(i);
      }
      restored.set(site.token(), new Token(new String(letters), token.spaceBefore()));
    }
    return restored;
  }
}
