package marytts.language.vi.internal.normalise;

import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;

/** Reads bare numbers: cardinals, ordinals, decimals, scores and lists. */
final class AmountRules {
  private static final String END = "(?![\\d\\p{L}]|[.,]\\d)";

  /** Tỉ số 2-1, thắng 3:0, and any pair that cannot be a range. */
  private static final ReadingRule SCORE =
      ReadingRule.of(
          "(?<a>\\d{1,3})(?<mark> ?[-–] ?|:)(?<b>\\d{1,3})(?![%/]| ?[°℃\\p{Sc}]|[-:]\\d)" + END,
          AmountRules::isScore,
          m -> Numbers.cardinal(m.group("a")) + " " + Numbers.cardinal(m.group("b")));

  /** Việt Nam 2-3 Thái Lan. */
  private static final ReadingRule SCORE_BETWEEN_TEAMS =
      ReadingRule.of(
          "(?<=\\p{Lu}\\p{L}{1,12} )\\d ?[-–] ?\\d(?= \\p{Lu})",
          m ->
              !Context.COUNTED.follows(m)
                  && !Context.LETTERED.touches(m)
                  && !Context.LABEL.touches(m),
          m -> Numbers.digits(m.text()));

  private static final ReadingRule ENGLISH_ORDINAL =
      ReadingRule.of(
          "(?<a>\\d*1(?=st)|\\d*2(?=nd)|\\d*3(?=rd)|\\d++(?=th \\p{Lu}))(?:st|nd|rd|th)" + END,
          m -> (m.before(1).equals("thứ") ? "" : "thứ ") + Numbers.ordinal(m.group("a")));

  /** Sơ đồ 4-4-2. */
  private static final ReadingRule SERIES =
      ReadingRule.of("\\d(?:-\\d){2,}+" + END, m -> Numbers.digits(m.text()));

  /** Lottery numbers and measurements such as 90-60-90: more than two numbers make no range. */
  private static final ReadingRule ROW =
      ReadingRule.of(
          "\\d{1,4}(?:(?<mark> ?[-–] ?)\\d{1,4})(?:\\k<mark>\\d{1,4})++" + END,
          m -> list(m.text().split("\\D+"), Numbers::code));

  private static final ReadingRule ORDINAL =
      ReadingRule.of(
          "(?<a>\\d++)(?: ?[-–] ?(?<b>\\d\\d?)(?![/:]))?" + END,
          m -> m.before(1).matches("thứ|hạng") && !m.before(2).startsWith("mỗi "),
          m ->
              Numbers.ordinal(m.group("a"))
                  + (m.has("b")
                      ? " đến " + m.before(1) + " " + Numbers.ordinal(m.group("b"))
                      : ""));

  /** 007. The 05 of "05 người" is a plain five, as forms write it. */
  private static final ReadingRule ZERO_FIRST =
      ReadingRule.of(
          "0\\d++(?![.,]\\d)",
          m -> m.text().length() > 2 || m.text().equals("00") || m.text().equals(m.sentence()),
          m -> CodeRules.telephone(m.text()));

  /** 1,2,3 is a list. */
  private static final ReadingRule LIST =
      ReadingRule.of(
          "\\d{1,2}(?:,\\d{1,2}){2,}+(?!\\d)", m -> list(m.text().split(","), Numbers::cardinal));

  private static final ReadingRule PLAIN = ReadingRule.of(Amount.PATTERN, AmountRules::plain);

  /** Rules that must be tried before those for measures. */
  static final ReadingRule BEFORE_MEASURES =
      ReadingRule.startingWith(
          Character::isDigit, SERIES, ROW, SCORE, SCORE_BETWEEN_TEAMS, ENGLISH_ORDINAL, ORDINAL);

  /** The rules for a number by itself. The last reads any number. */
  static final ReadingRule LAST =
      ReadingRule.startingWith(Character::isDigit, ZERO_FIRST, LIST, PLAIN);

  private AmountRules() {}

  private static boolean isScore(Match m) {
    if (Context.COUNTED.follows(m) && m.number("a") < m.number("b")
        || m.after(3).matches("[^\\p{L}]*=.*")) {
      return false;
    }
    boolean noRange = m.number("a") >= m.number("b") && !m.group("mark").equals(":");
    boolean announced = Context.SCORE.isNearBefore(m) || m.before(1).matches("\\d+-\\d+,");
    return announced && !m.before(1).equals("từ") || noRange || Context.PRODUCT.touches(m);
  }

  private static String list(String[] numbers, UnaryOperator<String> read) {
    return Stream.of(numbers).map(read).collect(Collectors.joining(" , "));
  }

  private static String plain(Match m) {
    String text = m.text();
    boolean inCode = text.length() > 4 && Character.isUpperCase(m.next());
    if (text.chars().allMatch(Character::isDigit) && (inCode || text.length() > 7 && isCode(m))) {
      return CodeRules.telephone(text);
    }
    boolean counted = Context.COUNTED.follows(m);
    boolean scaled = Context.SCALE.follows(m);
    // Nobody counts people or names a price to three decimals.
    boolean wholeOnly =
        counted
            ? !scaled || text.endsWith(",000")
            : text.endsWith("00") && m.before(3).chars().anyMatch(Character::isLetter);
    Amount amount = Amount.parse(text, wholeOnly);
    return (counted ? amount.measured() : amount).words();
  }

  /** Nobody writes an amount of eight digits in a sentence without grouping or a noun after it. */
  private static boolean isCode(Match m) {
    return m.before(1).length() > 1 && !m.text().endsWith("000") && !Context.COUNTED.follows(m);
  }
}
