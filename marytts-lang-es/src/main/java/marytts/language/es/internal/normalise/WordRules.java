package marytts.language.es.internal.normalise;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import marytts.language.common.internal.wording.Capitals;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.es.internal.lexicon.Letters;
import marytts.language.es.internal.lexicon.Vocabulary;

/** Reads a run of Latin letters: as a word, as the name of a letter, or spelled. */
final class WordRules implements ReadingRule {
  /** No word has more letters; a longer run is read in pieces. */
  private static final int LONGEST_WORD = 40;

  private static final String ONE_LETTER_WORDS = "aeouyó";

  private final Acronyms acronyms;
  private final Spellings spellings;
  private final Predicate<String> isListed;

  /** Takes a test for the words whose pronunciation is listed, which are never taken apart. */
  WordRules(Vocabulary vocabulary, Predicate<String> isListed) {
    this.acronyms = new Acronyms(vocabulary);
    this.spellings = new Spellings(vocabulary);
    this.isListed = isListed;
  }

  /** The stretch of text that ends one space before this place, in lower case. */
  static String wordBefore(String sentence, int start) {
    int previous = sentence.lastIndexOf(' ', start - 2) + 1;
    return sentence.substring(Math.min(previous, start), start).strip().toLowerCase(Locale.ROOT);
  }

  /** Where the run of letters that starts here ends. */
  static int endOfLetters(String sentence, int start) {
    int end = start;
    while (end < sentence.length() && Character.isLetter(sentence.charAt(end))) {
      end++;
    }
    return end;
  }

  @Override
  public Optional<Result> read(String sentence, int start) {
    int end = start + 1;
    int limit = Math.min(sentence.length(), start + LONGEST_WORD);
    while (end < limit && (Letters.isLatin(sentence.charAt(end)) || isApostrophe(sentence, end))) {
      end++;
    }
    if (end == start + 1) {
      return Optional.of(letter(sentence, start));
    }
    String written = sentence.substring(start, end);
    boolean inCode = end < sentence.length() && Character.isDigit(sentence.charAt(end));
    boolean shouted =
        !inCode && Capitals.isAllCapitals(written) && Capitals.isShouted(sentence, start, end);
    return Optional.of(new Result(end, word(written, shouted, wordFollows(sentence, end))));
  }

  /** The reading of letters that stand alone, as in an address. */
  String word(String written) {
    return written.length() == 1 ? Acronyms.spell(written, true) : word(written, false, true);
  }

  private String word(String written, boolean shouted, boolean wordFollows) {
    String lower = written.toLowerCase(Locale.ROOT);
    String word = Letters.fold(lower).replace(" ", "");
    if (lower.indexOf('\'') >= 0 && Letters.hasVowel(word)) {
      return lower;
    } else if (acronyms.isAlwaysSpelled(word) && !Capitals.isPluralAcronym(written)) {
      return Acronyms.spell(word, wordFollows);
    } else if (written.regionMatches(1, lower, 1, written.length() - 1) || isListed.test(word)) {
      return spellings.standard(word);
    } else if (Capitals.isAllCapitals(written)) {
      return acronyms.isSpelled(word, shouted)
          ? Acronyms.spell(word, wordFollows)
          : spellings.standard(word);
    } else if (Capitals.isPluralAcronym(written)) {
      // The plural of an acronym is heard only after a vowel: oenegés, but los PC.
      String singular = word(written.substring(0, written.length() - 1), false, false);
      return singular.endsWith("s") ? singular : singular.concat("s");
    }
    List<String> parts = Capitals.splitAtCaseChange(written);
    return parts.size() == 1 || written.startsWith("Mc")
        ? word
        : parts.stream().map(this::word).collect(Collectors.joining(" "));
  }

  private static boolean isApostrophe(String sentence, int index) {
    return sentence.charAt(index) == '\''
        && index + 1 < sentence.length()
        && Letters.isLatin(sentence.charAt(index + 1));
  }

  private static boolean wordFollows(String sentence, int end) {
    return end + 1 < sentence.length()
        && (Character.isLetterOrDigit(sentence.charAt(end))
            || " -".indexOf(sentence.charAt(end)) >= 0);
  }

  private static Result letter(String sentence, int at) {
    char written = sentence.charAt(at);
    String letter = Letters.fold(String.valueOf(written));
    boolean capital = Character.isUpperCase(written);
    boolean labelled = at > 0 && Cue.LETTER.isIn(wordBefore(sentence, at));
    if (capital && sentence.startsWith(".", at + 1)) {
      // The dot of an initial is silent, but that after "vitamina C" ends a sentence.
      boolean closes =
          labelled
              || at + 2 == sentence.length()
              || at > 0 && " .(\"«".indexOf(sentence.charAt(at - 1)) < 0;
      boolean last = at + 2 == sentence.length() || sentence.charAt(at + 2) == ' ';
      return new Result(at + 2, Acronyms.spell(letter, last && !closes) + (closes ? " ." : ""));
    }
    boolean isWord = ONE_LETTER_WORDS.contains(letter) && !isLetterName(sentence, at, labelled);
    String name = Acronyms.spell(letter, wordFollows(sentence, at + 1));
    return new Result(at + 1, isWord ? letter.replace('ó', 'o') : name);
  }

  /** A, e, o, u and y are words, unless a label or a digit that touches them makes them letters. */
  private static boolean isLetterName(String sentence, int at, boolean labelled) {
    String before = sentence.substring(Math.max(0, at - 2), at);
    String after = sentence.substring(at + 1, Math.min(sentence.length(), at + 3));
    boolean capital = Character.isUpperCase(sentence.charAt(at));
    if (after.startsWith(" ") && (before.isEmpty() || before.endsWith(" ")) && !capital) {
      return false;
    }
    return before.matches(".?\\d|\\d-|[ºª] ?")
        || after.matches("-?\\d.?")
        || labelled && !Capitals.isShouted(sentence, at, at + 1);
  }
}
