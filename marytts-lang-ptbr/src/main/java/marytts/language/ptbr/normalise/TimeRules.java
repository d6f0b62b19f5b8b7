package marytts.language.ptbr.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.List;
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
  private static final int LAST_HOUR = 24;

  private TimeRules() {}

  static ReadingRule rules() {
    return ReadingRule.startingWith(
        Character::isDigit,
        of(
            "(?<second>\\d\\d?)s(?<part>\\d{2,3})" + NumberRules.END,
            m -> count(m.number("second"), "segundo") + " e " + part(m)),
        of(
            "(?<minute>\\d{1,3}):"
                + SECOND
                + "(?:[.,](?<part>\\d{1,3}))?(?![:\\d]| ?h)(?<named> ?min(?:utos)?\\b)?",
            TimeRules::isDuration,
            TimeRules::duration),
        of(
            "(?<minute>\\d{1,3})(?:min|m(?=\\d\\ds)|['′](?=\\d\\d))"
                + SECOND
                + "(?:seg|s|[\"″]|'')?(?:[.,]?(?<part>\\d{1,3})s?)?"
                + NumberRules.END,
            TimeRules::duration),
        of(
            "(?<minute>\\d{1,3})(?:\\+(?<added>\\d\\d?))?['′](?![\\p{L}\\d'])",
            m -> !m.before(12).matches("(.* )?'\\p{L}.*"),
            m ->
                m.has("added")
                    ? Numbers.cardinal(m.number("minute"))
                        + " mais "
                        + count(m.number("added"), "minuto")
                    : count(m.number("minute"), "minuto")),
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
            "(?<hour>\\d{1,3})(?i:hrs?|hs?)(?::?"
                + MINUTE
                + "(?:(?i:min|m|hs?)(?:"
                + SECOND
                + "s?)?)?)?(?!/\\p{L})"
                + TAIL,
            TimeRules::time),
        of(
            "(?<hour>1[0-2]|0?[1-9])(?= ?[ap]m|[AP]M)" + TAIL,
            m -> count(m.number("hour"), "hora") + tail(m)));
  }

  private static boolean isDuration(Match match) {
    boolean marked = match.has("named") || match.has("part") || match.after(1).startsWith("/km");
    boolean timed =
        Clue.DURATION.precedes(match, 5)
            || Clue.DURATION.follows(match, 2)
            || Clue.LAP.precedes(match, 2);
    boolean hours = match.before(6).matches(".*\\b(filme|voo|viagem|prova|aula|show|peça)\\b.*");
    return marked
        || !hours
            && !Clue.CLOCK.precedes(match, 1)
            && !match.after(2).matches("da (manhã|tarde|noite|madrugada).*")
            && (timed || match.number("minute") > LAST_HOUR);
  }

  private static String duration(Match match) {
    String minutes = count(match.number("minute"), "minuto");
    String seconds = count(match.number("second"), "segundo");
    if (match.has("part")) {
      return minutes + " " + seconds + " e " + part(match);
    }
    return match.number("second") == 0
        ? minutes
        : match.number("minute") == 0 ? seconds : minutes + " e " + seconds;
  }

  private static String part(Match match) {
    return count(
        match.number("part"),
        List.of("décimo", "centésimo", "milésimo").get(match.group("part").length() - 1));
  }

  private static String time(Match match) {
    if (match.has("second")
        && match.number("hour") == 0
        && !Clue.CLOCK.precedes(match, 1)
        && Clue.DURATION.isNear(match)) {
      return count(match.number("minute"), "minuto")
          + " e "
          + count(match.number("second"), "segundo")
          + tail(match);
    }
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
    return Numbers.counted(
        String.valueOf(number), unit, unit.equals("hora") ? Gender.FEMININE : Gender.MASCULINE);
  }
}
