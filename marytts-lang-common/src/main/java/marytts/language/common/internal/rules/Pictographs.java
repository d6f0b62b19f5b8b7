package marytts.language.common.internal.rules;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.common.text.Token;

/**
 * Reads emoji and other pictures by their names in Unicode's CLDR, or passes over them where they
 * only decorate.
 *
 * <p>A picture that opens a sentence is a bullet, unless it says no. Ornaments and pointers are
 * silent wherever there are words. Of a row of pictures, the first three kinds are named.
 */
public final class Pictographs implements ReadingRule {
  /** The key of the word for the stars of a rating, which is not CLDR's. */
  static final String STARS = "⭐⭐";

  private static final int MOST_NAMES = 3;

  /** Tokens have lost the joiners, so a sequence is found by its longest match. */
  private static final int LONGEST_SEQUENCE = 4;

  private static final String NEGATIONS = "❌❎🚫⛔👎";
  private static final String ORNAMENTS = "🔹🔸🔷🔶💠🔘🔲🔳⬛⬜✨✳✴❇➡⬅⬆⬇⤴⤵👉👈👇👆➰➿〰📌";

  /** Each first character, which CLDR does not name, means the same as the second. */
  private static final String LOOKALIKES = "✓✔🗸✔✗❌✘❌✕❌☒❌★⭐♡❤❥❤☏☎♫🎵♬🎵";

  private final String language;
  private final UnaryOperator<String> readText;
  private volatile Map<String, String> names;

  /**
   * The rule for one language.
   *
   * @param language its code, such as {@code pt}; a language without a table names nothing
   * @param readText gives the words for a name, which may have capitals, digits and hyphens
   */
  public Pictographs(String language, UnaryOperator<String> readText) {
    this.language = language;
    this.readText = readText;
  }

  static String resource(String language) {
    return "pictographs-" + language + ".tsv";
  }

  static boolean isSkinTone(int c) {
    return c >= 0x1F3FB && c <= 0x1F3FF;
  }

  /** The words for any symbol that CLDR names, be it a picture, an arrow or a sign. */
  public Optional<String> name(int codePoint) {
    return Optional.ofNullable(names().get(Character.toString(usual(codePoint)))).map(readText);
  }

  @Override
  public Optional<Result> read(String sentence, int start) {
    int end = start;
    for (int i = start; i < sentence.length(); i = sentence.offsetByCodePoints(i, 1)) {
      if (isPicture(sentence.codePointAt(i))) {
        end = sentence.offsetByCodePoints(i, 1);
      } else if (i == start || sentence.charAt(i) != ' ') {
        break;
      }
    }
    return end == start
        ? Optional.empty()
        : Optional.of(new Result(end, words(sentence, start, end)));
  }

  private String words(String sentence, int start, int end) {
    boolean first = !hasWord(sentence, start - 1, -1);
    boolean last = !hasWord(sentence, end, 1);
    // A picture that opened the sentence and comes again is a frame around it.
    int frame = first ? -1 : sentence.codePointAt(0);
    int[] row =
        sentence
            .substring(start, end)
            .codePoints()
            .filter(c -> c != ' ' && c != frame && !isSkinTone(c))
            .map(Pictographs::usual)
            .filter(c -> first && last || !isOrnament(c))
            .toArray();
    char before = visibleFrom(sentence, start - 1, -1);
    char after = visibleFrom(sentence, end, 1);
    boolean opens = first ? !last && after != ',' : before == ',' && Character.isUpperCase(after);
    return withPauses(wordsFor(row, opens, !first), before, after);
  }

  /** A name stands apart from the words around it, and a silent picture parts two words. */
  private static String withPauses(String spoken, char before, char after) {
    boolean wordBefore = Character.isLetterOrDigit(before);
    boolean wordAfter = Character.isLetterOrDigit(after);
    if (spoken.isBlank()) {
      return wordBefore && wordAfter ? "," : "";
    }
    return Token.isPunctuation(spoken)
        ? spoken
        : (wordBefore ? ", " : "") + spoken + (wordAfter ? " ," : "");
  }

  private String wordsFor(int[] row, boolean opensText, boolean afterWords) {
    if (afterWords && row.length > 0 && IntStream.of(row).allMatch(c -> c >= '❓' && c <= '❗')) {
      return row[0] <= '❔' ? "?" : "!";
    }
    long stars = IntStream.of(row).filter(c -> c == '⭐').count();
    if (stars > 1 && IntStream.of(row).allMatch(c -> c == '⭐' || c == '☆')) {
      return readText.apply(stars + " " + names().getOrDefault(STARS, ""));
    }
    return opensText && IntStream.of(row).noneMatch(c -> NEGATIONS.indexOf(c) >= 0)
        ? ""
        : namesOf(row);
  }

  /** The character at an index, or the next one in a direction if that is a space. */
  private static char visibleFrom(String sentence, int index, int step) {
    int at = sentence.startsWith(" ", index) ? index + step : index;
    return at >= 0 && at < sentence.length() ? sentence.charAt(at) : ' ';
  }

  private String namesOf(int[] row) {
    Set<String> found = new LinkedHashSet<>();
    for (int i = 0; i < row.length && found.size() < MOST_NAMES; ) {
      int length = Math.min(LONGEST_SEQUENCE, row.length - i);
      while (length > 1 && !isSequence(row, i, length)) {
        length--;
      }
      Optional.ofNullable(names().get(new String(row, i, length))).ifPresent(found::add);
      i += length;
    }
    return found.stream().map(readText).collect(Collectors.joining(" , "));
  }

  private boolean isSequence(int[] row, int start, int length) {
    String key = new String(row, start, length);
    return !key.equals(STARS) && names().containsKey(key);
  }

  private static boolean hasWord(String sentence, int from, int step) {
    for (int i = from; i >= 0 && i < sentence.length(); i += step) {
      if (Character.isLetterOrDigit(sentence.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Pictures, drawings and the private characters of icon fonts, but not circled numbers. */
  private static boolean isPicture(int c) {
    boolean inBlock =
        c >= 0x2300 && c <= 0x23FF
            || c >= 0x2500 && c <= 0x27BF
            || c >= 0x2B00 && c <= 0x2BFF
            || c >= 0x1F000 && c <= 0x1FAFF
            || c >= 0xE000 && c <= 0xF8FF;
    return (inBlock || c > 0x2100 && "ℹ↩↪⤴⤵〰〽\uFFFC".indexOf(c) >= 0)
        && Character.getType(c) != Character.OTHER_NUMBER;
  }

  private static boolean isOrnament(int c) {
    return ORNAMENTS.indexOf(c) >= 0 || c >= 0x2500 && c <= 0x25FF && c != '▲' && c != '▼';
  }

  private static int usual(int c) {
    int[] pairs = LOOKALIKES.codePoints().toArray();
    for (int i = 0; i < pairs.length; i += 2) {
      if (pairs[i] == c) {
        return pairs[i + 1];
      }
    }
    return c;
  }

  private Map<String, String> names() {
    if (names == null) {
      String table = resource(language);
      names =
          Pictographs.class.getResource(table) == null
              ? Map.of()
              : LexiconTable.load(Pictographs.class, table).toMap();
    }
    return names;
  }
}
