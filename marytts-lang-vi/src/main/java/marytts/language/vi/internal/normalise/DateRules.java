package marytts.language.vi.internal.normalise;

import java.time.Month;
import java.util.Set;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;

/** Reads dates, and tells {@code 3-5} the third of May from a range and {@code 3/5} a fraction. */
final class DateRules {
  private static final String DAY = "(?:3[01]|[12]\\d|0?[1-9])";
  private static final String MONTH = "(?:1[0-2]|0?[1-9])";
  private static final String YEAR = "(?:1\\d|2[01])\\d\\d";
  private static final String END = "(?![\\d\\p{L}%]|[.,/]\\d)";

  private static final String DASH = " ?[-–] ?";

  /** Holidays, which are dates even without a word that says so. */
  private static final Set<String> HOLIDAYS =
      Set.of("14/2", "8/3", "30/4", "19/5", "27/7", "2/9", "20/10", "20/11", "22/12", "24/12");

  /** Holidays and days of sales that look like fractions or scores, until a feast is named. */
  private static final Set<String> LESSER_HOLIDAYS =
      Set.of(
          "1/1 3/2 27/2 3/3 10/3 26/3 1/4 4/4 1/5 5/5 7/5 1/6 6/6 7/7 8/8 5/9 9/9 10/10 11/11 12/12"
              .split(" "));

  /** 15/1/2024, 15-01-2024, 15.1.2024 and 15/01/24. */
  private static final ReadingRule FULL =
      ReadingRule.of(
          "(?<d>%s)(?<mark>%s| ?/ ?|\\.)(?<m>%s)\\k<mark>(?<y>%s|\\d\\d)%s"
              .formatted(DAY, DASH, MONTH, YEAR, END),
          m -> !Context.ADDRESS.touches(m) && (m.group("y").length() == 4 || hasShortYear(m)),
          m -> dayAndMonth(m) + year(m.group("y")));

  /** 12/25/2024, which can only have its month first. */
  private static final ReadingRule MONTH_FIRST =
      ReadingRule.of(
          "(?<m>%s)/(?<d>%s)/(?<y>%s)%s".formatted(MONTH, DAY, YEAR, END),
          m -> dayAndMonth(m) + year(m.group("y")));

  private static final ReadingRule ISO =
      ReadingRule.of(
          "(?<y>%s)[-/.](?<m>%s)[-/.](?<d>%s)(?!\\d)(?:T(?=\\d))?".formatted(YEAR, MONTH, DAY),
          m -> dayAndMonth(m) + year(m.group("y")));

  /** 3-5/6 and 3-5/6/2024. */
  private static final ReadingRule DAYS_OF_ONE_MONTH =
      ReadingRule.of(
          "(?<first>%s) ?[-–] ?(?<d>%s)/(?<m>%s)(?:/(?<y>%s))?%s"
              .formatted(DAY, DAY, MONTH, YEAR, END),
          m -> m.number("first") < m.number("d") && !Context.COUNTED.follows(m),
          m ->
              dayWord(m)
                  + Numbers.cardinal(m.group("first"))
                  + " đến "
                  + Numbers.cardinal(m.group("d"))
                  + month(m.group("m"))
                  + year(m.group("y")));

  private static final ReadingRule MONTH_AND_YEAR =
      ReadingRule.of(
          "(?<m>%s)(?<mark>%s| ?/ ?|[. ])(?<y>%s)(?!/)%s".formatted(MONTH, DASH, YEAR, END),
          m ->
              Context.MONTH.touches(m) || m.group("mark").equals("/") && !Context.RATIO.precedes(m),
          m ->
              (Context.MONTH.touches(m) ? monthName(m) : month(m.group("m"))) + year(m.group("y")));

  private static final ReadingRule DAY_AND_MONTH =
      ReadingRule.of(
          "(?<d>%s)(?<mark>%s| ?/ ?|\\.)(?<m>%s)%s".formatted(DAY, DASH, MONTH, END),
          DateRules::isDayAndMonth,
          m -> Numbers.cardinal(m.group("d")) + month(m.group("m")));

  /** Tháng 4 is April, but "mỗi tháng 4 lần" is four times a month. */
  private static final ReadingRule MONTH_ALONE =
      ReadingRule.of(
          "(?<m>%s)(?: ?[-–] ?(?<last>%s)(?:/(?<y>%s))?)?%s".formatted(MONTH, MONTH, YEAR, END),
          m ->
              Context.MONTH.touches(m)
                  && !m.before(2).matches("(mỗi|một|hàng|hằng) tháng")
                  && !Context.DOSE.follows(m)
                  && !Context.SCALE.follows(m)
                  && !(m.before(2).matches("\\d+ tháng") && m.after(1).startsWith("ngày")),
          m ->
              monthName(m)
                  + (m.has("last") ? " đến" + month(m.group("last")) + year(m.group("y")) : ""));

  /** Mùa giải 2023/24. */
  private static final ReadingRule SEASON =
      ReadingRule.of(
          "(?<y>%s)/(?<next>(?:%s|\\d\\d))%s".formatted(YEAR, YEAR, END),
          m -> (m.number("y") + 1) % 100 == m.number("next") % 100,
          m -> Numbers.cardinal(m.group("y")) + " " + Numbers.code(m.group("next")));

  /** All rules for dates, the longest forms first. */
  static final ReadingRule ALL =
      ReadingRule.startingWith(
          Character::isDigit,
          FULL,
          MONTH_FIRST,
          ISO,
          DAYS_OF_ONE_MONTH,
          MONTH_AND_YEAR,
          DAY_AND_MONTH,
          MONTH_ALONE,
          SEASON);

  private DateRules() {}

  private static boolean hasShortYear(Match m) {
    return m.group("mark").equals("/")
        || Context.DAY.precedes(m)
        || m.after(1).matches("\\d\\d:.*");
  }

  private static boolean isDayAndMonth(Match m) {
    if (m.number("d") > Month.of(m.number("m")).maxLength() || Context.ADDRESS.touches(m)) {
      return false;
    }
    if (isHoliday(m) || Context.AFTER_DATE.follows(m) && !m.group("mark").equals(".")) {
      return true;
    }
    if (Context.DAY.precedes(m)) {
      boolean habit = m.before(2).matches("(mỗi|một|hàng|hằng) ngày");
      boolean couldBeAmount = m.number("d") < m.number("m") || m.group("mark").equals(".");
      Context nouns = m.group("mark").contains("/") ? Context.DOSE : Context.COUNTED;
      return !(couldBeAmount && (habit || nouns.follows(m) && !isYearAhead(m)));
    }
    return !m.group("mark").equals(".")
        && !Context.SCORE.isNearBefore(m)
        && !Context.COUNTED.follows(m)
        && isDateWithoutDayWord(m);
  }

  private static boolean isHoliday(Match m) {
    String day = m.number("d") + "/" + m.number("m");
    return (HOLIDAYS.contains(day) || LESSER_HOLIDAYS.contains(day))
        && Context.HOLIDAY.isNearBefore(m)
        && !Context.SCORE.precedes(m)
        && !Context.FRACTION.precedes(m)
        && !Context.RATIO.precedes(m)
        && (!Context.COUNTED.follows(m) || isYearAhead(m));
  }

  private static boolean isYearAhead(Match m) {
    return m.after(2).matches("năm (nay|ngoái|sau|tới|trước|đó|ấy|\\d{4}).*");
  }

  private static boolean isDateWithoutDayWord(Match m) {
    boolean padded = m.group("d").startsWith("0") || m.group("m").startsWith("0");
    boolean improper = m.number("d") > m.number("m");
    if (!m.group("mark").contains("/")) {
      return isDateWithDash(m, padded, improper);
    }
    if (Context.FRACTION.precedes(m) || Context.RATIO.precedes(m)) {
      return false;
    }
    return padded
        || HOLIDAYS.contains(m.text())
        || Context.DAY_AHEAD.precedes(m)
        || isInDateRange(m)
        || improper && isInRunningText(m);
  }

  private static boolean isDateWithDash(Match m, boolean padded, boolean improper) {
    boolean announced = Context.DAY_AHEAD.precedes(m) || isInDateRange(m);
    return improper && (padded || announced || m.number("d") > 12 && isInRunningText(m))
        || m.before(3).matches(".*\\b(1[3-9]|[23]\\d)-\\d\\d? (đến|tới|và)")
        || m.before(4).matches("(.* )?ngày \\d+(-\\d+)? (đến|tới|và)");
  }

  private static boolean isInRunningText(Match m) {
    return (m.before(2) + m.after(2)).chars().anyMatch(Character::isLetter)
        && !m.after(2).contains("=");
  }

  private static boolean isInDateRange(Match m) {
    return m.before(2).matches("\\d+/\\d+(,| và)") && Context.DAY.isNearBefore(m)
        || m.before(2).matches(".*\\d/\\d+ ?[-–]") && m.before(4).matches(".*(ngày|từ|dịp|lễ|/4).*")
        || m.after(2).matches("[-–] ?\\d+/\\d+/.*");
  }

  private static String dayAndMonth(Match m) {
    return dayWord(m) + Numbers.cardinal(m.group("d")) + month(m.group("m"));
  }

  private static String dayWord(Match m) {
    return Context.DAY_WORD.precedes(m) ? "" : "ngày ";
  }

  private static String monthName(Match m) {
    return Numbers.withTu(Numbers.cardinal(m.group("m")));
  }

  private static String month(String digits) {
    return " tháng " + Numbers.withTu(Numbers.cardinal(digits));
  }

  private static String year(String digits) {
    return digits.isEmpty() ? "" : " năm " + Numbers.code(digits);
  }
}
