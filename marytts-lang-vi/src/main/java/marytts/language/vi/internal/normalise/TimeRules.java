package marytts.language.vi.internal.normalise;

import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;

/** Reads times of day and durations. */
final class TimeRules {
  private static final String HOUR = "(?<h>2[0-4]|[01]?\\d)";
  private static final String END = "(?![\\d\\p{L}])";

  /** 8:05 and 02:02:02. A "giờ" or "h" after it has been said already. */
  private static final ReadingRule WITH_COLON =
      ReadingRule.of(
          HOUR + ":(?<m>[0-5]\\d)(?::(?<s>[0-5]\\d))?(?!\\d|:\\d)(?: giờ" + END + "|h" + END + ")?",
          m -> !Context.SCORE.precedes(m) && !Context.RATIO.precedes(m),
          TimeRules::time);

  private static final ReadingRule WITH_DOT =
      ReadingRule.of(
          HOUR + "\\.(?<m>[0-5]\\d)(?<s>)" + END,
          m -> m.before(1).equals("lúc") && !Context.COUNTED.follows(m),
          TimeRules::time);

  /** 14h30, 14g30, 8h30p, 8h30 phút and 1h20m15s. */
  private static final ReadingRule WITH_LETTERS =
      ReadingRule.of(
          "(?<h>\\d{1,2})[hHg](?<m>[0-5]?\\d)(?:(?:ph?|m|'|:)(?<s>[0-5]?\\d)(?:s|\")?|ph?|m|'|"
              + " phút)?"
              + END,
          TimeRules::time);

  /** A g is a gram unless the words around speak of time. */
  private static final ReadingRule HOUR_ALONE =
      ReadingRule.of(
          HOUR + "(?<letter>[hHg])" + END,
          m ->
              !m.group("letter").equals("g")
                  || Context.CLOCK.precedes(m)
                  || Context.DAY.follows(m)
                  || m.after(2).matches("([-–]|đến) ?\\d+g\\d.*"),
          m -> Numbers.cardinal(m.group("h")) + " giờ");

  private static final ReadingRule MINUTES_AND_SECONDS =
      ReadingRule.of(
          "(?<m>\\d{1,3})(?:ph?|')(?<s>[0-5]?\\d)(?:s|\"|'')?" + END,
          m -> Numbers.cardinal(m.group("m")) + " phút" + part(m.group("s"), "giây"));

  /** 45' is minutes, unless the mark closes a quotation. */
  private static final ReadingRule MINUTES =
      ReadingRule.of(
          "(?<m>\\d{1,3})'" + END,
          m -> !m.before(8).matches("(.* )?'[^']*"),
          m -> Numbers.cardinal(m.group("m")) + (m.before(2).contains("phút") ? "" : " phút"));

  private static final ReadingRule TWELVE_HOUR =
      ReadingRule.of(
          "(?<h>1[0-2]|0?[1-9])(?:[:h.](?<m>[0-5]\\d)|h)? ?(?i:(?<half>[ap])\\.?m)" + END,
          m -> Numbers.cardinal(m.group("h")) + " giờ" + part(m.group("m"), "phút") + partOfDay(m));

  /** All rules for times. */
  static final ReadingRule ALL =
      ReadingRule.startingWith(
          Character::isDigit,
          TWELVE_HOUR,
          WITH_COLON,
          WITH_DOT,
          WITH_LETTERS,
          HOUR_ALONE,
          MINUTES_AND_SECONDS,
          MINUTES);

  private TimeRules() {}

  private static String time(Match m) {
    String seconds = part(m.group("s"), "giây");
    boolean saysMinutes = !seconds.isEmpty() || m.number("m") > 0;
    return Numbers.cardinal(m.group("h"))
        + " giờ"
        + (saysMinutes ? " " + Numbers.cardinal(m.group("m")) + " phút" : "")
        + seconds;
  }

  private static String part(String digits, String unit) {
    return digits.isEmpty() || Integer.parseInt(digits) == 0
        ? ""
        : " " + Numbers.cardinal(digits) + " " + unit;
  }

  private static String partOfDay(Match m) {
    int hour = m.number("h") % 12;
    if (m.group("half").equalsIgnoreCase("a")) {
      return hour == 0 ? " đêm" : " sáng";
    }
    if (hour == 0) {
      return " trưa";
    }
    return hour < 7 ? " chiều" : " tối";
  }
}
