package marytts.language.ptbr.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.Locale;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.ptbr.grammar.Gender;

/** Times of day and durations. */
final class TimeRules {
  private static final String MINUTE = "(?<minute>[0-5]\\d)";
  private static final String SECOND = "(?<second>[0-5]\\d)";
  private static final String HOUR_SIGN = "(?i:horas?|hrs?|hs|h)";

  /** An optional AM or PM, and the dash that leads to a second time. */
  private static final String TAIL =
      "(?: ?(?<half>(?i:[ap]m|[ap]\\.m\\.?)))?"
          + NumberRules.END
          + "(?<until> ?[-–] ?(?=\\d\\d?[h:]))?";

  private static final int EVENING_HOUR = 7;

  private TimeRules() {}

  static ReadingRule rules() {
    return ReadingRule.startingWith(
        Character::isDigit,
        of(
            "(?<hour>2[0-4]|[01]?\\d):"
                + MINUTE
                + "(?::"
                + SECOND
                + "Z?)?(?: ?"
                + HOUR_SIGN
                + ")?"
                + TAIL,
            TimeRules::time),
        of(
            "(?<hour>\\d{1,3})(?i:hs?)(?:"
                + MINUTE
                + "(?:(?:min|m)(?:"
                + SECOND
                + "s?)?)?)?(?!/\\p{L})"
                + TAIL,
            TimeRules::time),
        of(
            "(?<hour>1[0-2]|0?[1-9])(?= ?[ap]m|[AP]M)" + TAIL,
            m -> count(m.number("hour"), "hora") + tail(m)),
        of(
            "(?<minute>\\d{1,3})(?:min|m(?=\\d\\ds))" + SECOND + "s?" + NumberRules.END,
            m ->
                count(m.number("minute"), "minuto")
                    + " e "
                    + count(m.number("second"), "segundo")));
  }

  private static String time(Match match) {
    StringBuilder words = new StringBuilder(count(match.number("hour"), "hora"));
    int minute = match.has("minute") ? match.number("minute") : 0;
    int second = match.has("second") ? match.number("second") : 0;
    if (minute > 0) {
      boolean named = match.has("second") || match.text().contains("min");
      words.append(" e ").append(named ? count(minute, "minuto") : Numbers.cardinal(minute));
    }
    if (second > 0) {
      words.append(" e ").append(count(second, "segundo"));
    }
    return words.append(tail(match)).toString();
  }

  private static String tail(Match match) {
    String half = match.group("half").toLowerCase(Locale.ROOT);
    int hour = match.number("hour") % 12;
    boolean night = half.startsWith("a") ? hour == 0 : hour >= EVENING_HOUR;
    String part = night ? " da noite" : half.startsWith("a") ? " da manhã" : " da tarde";
    return (half.isEmpty() ? "" : part) + (match.has("until") ? " às" : "");
  }

  private static String count(int number, String unit) {
    Gender gender = unit.equals("hora") ? Gender.FEMININE : Gender.MASCULINE;
    return Numbers.cardinal(number, gender) + " " + unit + (number == 1 ? "" : "s");
  }
}
