package marytts.language.vi.internal.normalise;

import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;

/** Reads times of day and durations. */
final class TimeRules {
  private static final String HOUR = "(?<h>2[0-4]|[01]?\\d)";
  private static final String END = "(?![\\d\\p{L}])";

  private static final String HALF = "(?<half>(?i:[ap]\\.?m)|SA|CH|sa(?! \\p{L})|ch(?! \\p{L}))";

  /** Dài 4:12 is minutes and seconds, and so is anything that no clock shows. */
  private static final ReadingRule DURATION =
      ReadingRule.of(
          "(?<m>\\d{1,3}):(?<s>[0-5]\\d)(?:[.,](?<part>\\d\\d?))?(?!\\d|:\\d)(?: phút" + END + ")?",
          TimeRules::isDuration,
          m ->
              (m.number("m") > 0 || m.number("s") == 0
                      ? Numbers.cardinal(m.group("m")) + " phút"
                      : "")
                  + part(m.group("s"), "giây")
                  + (m.has("part") ? " " + Numbers.code(m.group("part")) : ""));

  /** 8:05 and 02:02:02. A "giờ", "h" or "phút" after it has been said already. */
  private static final ReadingRule WITH_COLON =
      ReadingRule.of(
          HOUR
              + "h?:(?<m>[0-5]\\d)(?::(?<s>[0-5]\\d)(?: giây)?)?(?!\\d|:\\d)"
              + "(?:(?: giờ| phút|h|ph?|')"
              + END
              + ")?",
          m -> !Context.SCORE.precedes(m) && !m.before(2).matches("t[ỉỷ] lệ"),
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
              + " phút| ph?(?! \\p{L}))?"
              + END,
          TimeRules::time);

  /** A g is a gram unless the words around speak of time. */
  private static final ReadingRule HOUR_ALONE =
      ReadingRule.of(
          HOUR + "(?<letter>[hHg])" + END,
          TimeRules::isHour,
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
          "(?<h>1\\d|2[0-3]|0?\\d)"
              + "(?:(?:[:hg.]| giờ )(?<m>[0-5]\\d)(?::(?<s>[0-5]\\d)| phút)?|h| giờ)? ?"
              + HALF
              + END,
          TimeRules::hasHalfOfDay,
          m -> time(m) + partOfDay(m));

  /** All rules for times. */
  static final ReadingRule ALL =
      ReadingRule.startingWith(
          Character::isDigit,
          TWELVE_HOUR,
          DURATION,
          WITH_COLON,
          WITH_DOT,
          WITH_LETTERS,
          HOUR_ALONE,
          MINUTES_AND_SECONDS,
          MINUTES);

  private TimeRules() {}

  private static boolean isDuration(Match m) {
    if (Context.SCORE.precedes(m) || m.before(2).matches("t[ỉỷ] lệ")) {
      return false;
    }
    boolean clock =
        Context.CLOCK.precedes(m) || Context.DAY.follows(m) || m.after(1).matches("giờ|tiếng");
    boolean named = Context.DURATION.precedes(m) || m.after(1).matches("/ ?km.*");
    boolean hinted = Context.TIMED.isNearBefore(m) && !Context.DAY_AHEAD.precedes(m);
    return m.number("m") > 24 || !clock && (named || hinted || m.has("part"));
  }

  /** SA and CH are sáng and chiều only after something that is plainly a time. */
  private static boolean hasHalfOfDay(Match m) {
    return !m.group("half").matches("(?i)sa|ch")
        || m.has("m")
        || m.text().matches("\\d+(h| giờ).*")
        || Context.CLOCK.precedes(m);
  }

  private static boolean isHour(Match m) {
    return switch (m.group("letter")) {
      case "h" -> true;
      case "H" ->
          !MeasureRules.isName(m, "H") && Units.read("H", m.sentence(), m.end() - 1).isPresent();
      default ->
          Context.CLOCK.precedes(m)
              || Context.DAY.follows(m)
              || m.after(2).matches("([-–]|đến) ?\\d+g\\d.*");
    };
  }

  private static String time(Match m) {
    String seconds = part(m.group("s"), "giây");
    boolean saysMinutes = !seconds.isEmpty() || m.has("m") && m.number("m") > 0;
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
    if (m.number("h") > 12 || m.after(1).matches("(sáng|trưa|chiều|tối|đêm)(\\P{L}.*)?")) {
      return "";
    }
    if (m.group("half").matches("(?i)a.*|sa")) {
      return m.number("h") == 12 ? " đêm" : " sáng";
    }
    if (hour == 0) {
      return " trưa";
    }
    return hour < 6 ? " chiều" : " tối";
  }
}
