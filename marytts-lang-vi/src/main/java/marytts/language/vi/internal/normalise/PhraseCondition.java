package marytts.language.vi.internal.normalise;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marytts.language.common.internal.wording.ShortForms.Place;
import marytts.language.vi.internal.lexicon.Spelling;

/**
 * A condition of the tables of senses, such as {@code not before: NUMBER, công ty}. The head of
 * {@code senses.tsv} explains how they are written.
 */
final class PhraseCondition implements Predicate<Place> {
  /** Where the phrases are looked for. A form that is after a phrase has it in the text before. */
  private enum Side {
    AFTER,
    BEFORE,
    NEAR
  }

  private static final String NOT = "not ";
  private static final String MARKS = "[-.,;:!?()|\"]";

  private final boolean wanted;
  private final Side side;
  private final String phrases;

  /** Compiled on first use, as a text needs few of the hundreds of conditions. */
  private volatile Pattern pattern;

  private PhraseCondition(boolean wanted, Side side, String phrases) {
    this.wanted = wanted;
    this.side = side;
    this.phrases = phrases;
  }

  /** Whether a cell of a table is a condition of this kind. */
  static boolean isOne(String cell) {
    int start = cell.startsWith(NOT) ? NOT.length() : 0;
    return cell.startsWith("after: ", start)
        || cell.startsWith("before: ", start)
        || cell.startsWith("near: ", start);
  }

  static PhraseCondition parse(String cell) {
    int start = cell.startsWith(NOT) ? NOT.length() : 0;
    int colon = cell.indexOf(':');
    Side side = Side.valueOf(cell.substring(start, colon).toUpperCase(Locale.ROOT));
    return new PhraseCondition(start == 0, side, cell.substring(colon + 2));
  }

  @Override
  public boolean test(Place place) {
    if (pattern == null) {
      String any = anyOf(List.of(phrases.split(", ")));
      pattern =
          Pattern.compile(
              side == Side.AFTER ? any + " ?:?$" : any,
              Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
    return wanted
        == switch (side) {
          case AFTER -> in(place.before()).find();
          case BEFORE -> in(place.after()).lookingAt();
          case NEAR -> in(place.before()).find() || in(place.after()).find();
        };
  }

  private Matcher in(String text) {
    return pattern.matcher(Spelling.canonical(text));
  }

  private String anyOf(List<String> list) {
    StringJoiner any = new StringJoiner("|", "(?:", ")");
    for (String phrase : list) {
      any.add(Stream.of(phrase.split(" ")).map(this::regex).collect(Collectors.joining(" ?")));
    }
    return any.toString();
  }

  private String regex(String word) {
    return switch (word) {
      case "NUMBER" -> "\\d++(?:[.,]\\d++)*+";
      case "YEAR" -> "(?<!\\d)(?:19|20)\\d\\d(?!\\d)";
      case "AMOUNT" -> "(?:\\d[.,]?\\d{3}|00)";
      case "NAME" -> "(?<!\\p{L})(?-i:\\p{Lu})\\p{L}*+";
      case "CAPITALS" -> "(?<!\\p{L})(?-i:\\p{Lu}{2,}+)";
      case "WORD" -> "(?<!\\p{L})\\p{L}++";
      case "START" -> "^[-\"(]?";
      case "EDGE" -> "(?:" + MARKS + (side == Side.AFTER ? "|^)" : "|$)");
      default ->
          word.charAt(0) >= 'A' && word.charAt(0) <= 'Z'
              ? anyOf(Context.valueOf(word).phrases())
              : literal(word);
    };
  }

  private static String literal(String word) {
    char first = word.charAt(0);
    char last = word.charAt(word.length() - 1);
    return (Character.isLetter(first) ? "(?<!\\p{L})" : "")
        + (first >= '1' && first <= '9' ? "(?<![\\d.,])" : "")
        + Pattern.quote(Spelling.canonical(word))
        + (Character.isLetter(last) ? "(?!\\p{L})" : "")
        + (last >= '1' && last <= '9' ? "(?!\\d)" : "");
  }
}
