package marytts.language.ptbr.normalise;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marytts.language.common.internal.wording.Capitals;
import marytts.language.common.internal.wording.ShortForms;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.ptbr.grammar.Agreement;
import marytts.language.ptbr.lexicon.Letters;
import marytts.language.ptbr.lexicon.Vocabulary;
import marytts.language.ptbr.pronunciation.Pronouncer;

/** Reads a run of Latin letters: as a word, as a letter's name, or spelled. */
final class WordRules implements ReadingRule {

  private static final Pattern LAUGHTER =
      Pattern.compile(
          "k{3,}|(?:rs){2,}r?|a?(?:h+[aei]+){3,}h?|(?:k[aks]){3,}k?|(?:h?u[ae]h?s?){3,}|(?:ja){3,}");

  private final Acronyms acronyms;
  private final Spellings spellings;
  private final Pronouncer pronouncer;

  WordRules(Vocabulary vocabulary, Pronouncer pronouncer) {
    this.acronyms = new Acronyms(vocabulary, pronouncer);
    this.spellings = new Spellings(vocabulary, pronouncer);
    this.pronouncer = pronouncer;
  }

  /** Whether this is a letter that {@link Letters#fold} brings into the alphabet. */
  static boolean isLatin(int c) {
    return c < 0x80
        ? Character.isLetter(c)
        : c < 0x2000 && Character.isLetter(c) && isAllLetters(Letters.fold(Character.toString(c)));
  }

  private static boolean isAllLetters(String folded) {
    return !folded.isEmpty() && folded.indexOf('-') < 0;
  }

  /** Whether the word before this place announces a letter, as in "vitamina A". */
  static boolean followsLetterLabel(String sentence, int start) {
    int previous = sentence.lastIndexOf(' ', start - 2) + 1;
    return start > 0
        && Clue.LETTER.isIn(sentence.substring(previous, start).toLowerCase(Locale.ROOT))
        && !sentence.startsWith(",", start - 2)
        && !sentence.startsWith(":", start - 2);
  }

  /** Whether a single letter is a word cut short, as in chat, and no label, unit or variable. */
  static boolean standsForWord(ShortForms.Place place) {
    boolean capital = Character.isUpperCase(place.sentence().charAt(place.start()));
    boolean spaced = place.start() == 0 || place.sentence().charAt(place.start() - 1) == ' ';
    boolean shouted = capital && Capitals.isShouted(place.sentence(), place.start(), place.end());
    return spaced
        && (!capital
            || place.start() == 0
            || shouted && place.sentence().charAt(place.start()) == 'Q')
        && !followsLetterLabel(place.sentence(), place.start())
        && !place
            .before()
            .matches(
                "(.*[=+*<>^/]|(.* )?[b-df-hj-mr-z],?( e| ou)?|.*\\b(valor de|onde|[sS]eja|número|inteiro))")
        && !place.after().matches("([-=+*<>^/)'.]\\S|[=+*<>^)]|(, |e |ou )[b-df-hj-mr-z]\\b).*");
  }

  @Override
  public Optional<Result> read(String sentence, int start) {
    int end = start;
    int limit = Math.min(sentence.length(), start + Letters.LONGEST_WORD);
    while (end < limit && (isLatin(sentence.charAt(end)) || links(sentence, start, end))) {
      end++;
    }
    if (end - start == 1) {
      return Optional.of(letter(sentence, start));
    }
    String written = sentence.substring(start, end);
    boolean inCode =
        end < sentence.length() && Character.isDigit(sentence.charAt(end))
            || start > 0 && Character.isDigit(sentence.charAt(start - 1));
    if (inCode && written.length() == 2 && Capitals.isAllCapitals(written)) {
      return Optional.of(new Result(end, spell(written)));
    }
    return Optional.of(
        new Result(end, compound(written, Capitals.isShouted(sentence, start, end))));
  }

  private static boolean links(String sentence, int start, int index) {
    char c = sentence.charAt(index);
    return (c == '-' || c == '\'')
        && index > start
        && index + 1 < sentence.length()
        && isLatin(sentence.charAt(index + 1));
  }

  /** A compound stays one word unless a part of it is spelled. */
  private String compound(String written, boolean shouted) {
    if (written.indexOf('-') < 0) {
      return word(written, shouted);
    } else if (pronouncer.isListed(Letters.fold(written))) {
      return Letters.fold(written);
    }
    boolean capitals = written.equals(written.toUpperCase(Locale.ROOT));
    StringJoiner parts = new StringJoiner("-");
    for (String part : written.split("-")) {
      parts.add(word(part, shouted || capitals && written.length() > 7));
    }
    String words = parts.toString();
    return words.indexOf(' ') < 0 ? Spellings.withPronoun(words) : words.replace('-', ' ');
  }

  /** The reading of letters that have no hyphen among them. */
  String word(String written, boolean shouted) {
    String lower = written.toLowerCase(Locale.ROOT);
    String word = Letters.fold(lower.replace("'", ""));
    if (lower.indexOf('\'') >= 0 && Letters.hasVowel(word)) {
      return lower;
    } else if (word.length() > 2 && LAUGHTER.matcher(word).matches()) {
      return "risos";
    } else if (Capitals.isPluralAcronym(written)) {
      return word(written.substring(0, written.length() - 1), false).replaceFirst("(?<!s)$", "s");
    } else if (acronyms.isAlwaysSpelled(word)) {
      return spell(word);
    }
    boolean plain =
        written.regionMatches(1, lower, 1, written.length() - 1)
            || lower.startsWith("mc") && written.matches("Mc\\p{Lu}\\p{Ll}+");
    boolean listed = word.length() > 2 && pronouncer.isListed(word);
    return plain || listed ? spellings.standard(word) : withCapitals(written, word, shouted);
  }

  private String withCapitals(String written, String word, boolean shouted) {
    if (written.equals(written.toUpperCase(Locale.ROOT))) {
      return acronyms.isSpelled(word, shouted) ? spell(word) : spellings.standard(word);
    }
    StringJoiner words = new StringJoiner(" ");
    List<String> parts = Capitals.splitAtCaseChange(written);
    for (String part : parts) {
      words.add(parts.size() == 1 ? word : word(part, false));
    }
    return words.toString();
  }

  private static String spell(String word) {
    return String.join(" ", Letters.spell(word));
  }

  private static Result letter(String sentence, int at) {
    char written = sentence.charAt(at);
    String letter = Letters.fold(String.valueOf(written));
    char before = at > 0 ? sentence.charAt(at - 1) : ' ';
    boolean capital = Character.isUpperCase(written);
    boolean labelled =
        (capital
                || !sentence.startsWith(" ", at + 1)
                || sentence.startsWith("alínea ", at - "alínea ".length()))
            && followsLetterLabel(sentence, before == '"' ? at - 1 : at);
    if (capital && sentence.startsWith(".", at + 1)) {
      // The dot of an initial is silent.
      boolean closes = labelled || at + 2 == sentence.length() || " .(\"".indexOf(before) < 0;
      return new Result(at + 2, closes ? spell(letter).concat(" .") : spell(letter));
    }
    return new Result(at + 1, loneLetter(letter, sentence, at, labelled));
  }

  /** 3A, A4, A+, E = and Art. 5-A */
  private static boolean isInCode(String sentence, int at, String after) {
    char before = at > 0 ? sentence.charAt(at - 1) : ' ';
    return Character.isDigit(before)
        || after.equals(" =")
        || !after.startsWith(" ") && after.matches("-?\\d.?|[+].?")
        || before == '-' && at > 1 && Character.isUpperCase(sentence.charAt(at));
  }

  /** custo x benefício */
  private static boolean joinsNouns(String sentence, int at) {
    int end = sentence.indexOf(' ', at + 2);
    String[] words =
        sentence
            .substring(sentence.lastIndexOf(' ', at - 2) + 1, end < 0 ? sentence.length() : end)
            .split("\\P{L}+");
    return words.length == 3
        && words[1].equals("x")
        && !words[0].matches("valor|número|produto|pessoa|empresa|tempo|dia|lugar|quantidade")
        && Stream.of(words[0], words[2])
            .allMatch(
                word ->
                    word.length() > 2
                        && Agreement.ofNoun(List.of(word.toLowerCase(Locale.ROOT))).isPresent());
  }

  /** A, e and o are words, unless a label or a digit shows them to be letters. */
  private static String loneLetter(String letter, String sentence, int at, boolean labelled) {
    String after = sentence.substring(at + 1, Math.min(sentence.length(), at + 3));
    if ("aeoéàóôêá".contains(letter)) {
      return isInCode(sentence, at, after) || labelled && !Capitals.isShouted(sentence, at, at + 1)
          ? spell(letter)
          : letter;
    }
    boolean versus =
        letter.equals("x")
            && !labelled
            && at > 1
            && (after.matches(" \\p{Lu}") || joinsNouns(sentence, at));
    return versus ? "versus" : spell(letter);
  }
}
