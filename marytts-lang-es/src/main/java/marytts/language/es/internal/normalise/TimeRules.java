package marytts.language.es.internal.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.ArrayList;
import java.util.List;
import marytts.language.common.internal.wording.UnitName;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;

/**
 * Times of day and lengths of time. Up to twelve they are said as in conversation, "nueve y media";
 * later hours as in a timetable, "veinte treinta".
 */
final class TimeRules {
  private static final int NOON = 12;
  private static final int LAST_HOUR_OF_THE_AFTERNOON = 8;

  private static final String HOUR = "(?<hour>2[0-4]|[01]?\\d)";
  private static final String SIXTY = "[0-5]\\d";
  private static final String UNIT =
      "(?: ?(?<unit>(?i:horas|hrs?|hs?))(?![\\p{L}\\d])(?:(?<!as)\\.(?= [\\p{Ll}(]|[,;)]))?)?";
  private static final String HALF_OF_DAY =
      "(?: ?(?<half>[apAP])\\.? ?[mM](?![\\p{L}\\d])(?:\\.(?= [\\p{Ll}\\d(]|[,;)]))?)?";

  private TimeRules() {}

  static List<ReadingRule> rules() {
    return List.of(
        of(
            HOUR + "(?<half>):(?<minute>" + SIXTY + "):00(?:Z\\b|(?![\\d:]))" + UNIT,
            m -> m.previous() == 'T' || m.before(1).matches("las?|.*[/-]\\d+,?"),
            TimeRules::clock),
        of(
            "(?<hour>\\d{1,3}):(?<minute>" + SIXTY + "):(?<second>" + SIXTY + ")(?![\\d:])" + UNIT,
            TimeRules::length),
        of(
            "(?<hour>\\d{1,3}) ?h ?(?<minute>\\d\\d?) ?(?:min|m|')(?: ?(?<second>\\d\\d?) ?(?:seg|s|''|\"))?"
                + QuantityRules.SYMBOL_END,
            TimeRules::length),
        of(
            "(?<hour>)(?<minute>\\d\\d?):(?<second>" + SIXTY + ") ?min(?:utos)?\\b",
            TimeRules::length),
        // A time in a race: 1:43.25.
        of(
            "(?<hour>)(?<minute>\\d\\d?):(?<second>"
                + SIXTY
                + ")[.,](?<fraction>\\d{1,3})(?![\\d:])",
            m -> length(m) + " con " + Cardinals.withZeros(m.group("fraction"), Form.ALONE)),
        of(
            HOUR + "(?<mark>[:.,'h])(?<minute>" + SIXTY + ")(?!\\d|[.,:]\\d)" + UNIT + HALF_OF_DAY,
            TimeRules::isClock,
            TimeRules::clock),
        of(
            HOUR + "(?<minute>)(?!\\d)" + UNIT + HALF_OF_DAY,
            m -> m.has("half") && m.number("hour") <= NOON || isOneOClock(m),
            TimeRules::clock));
  }

  private static boolean isOneOClock(Match match) {
    return match.has("unit")
        && (match.group("hour").equals("01")
            || match.number("hour") == 1 && match.before(1).equals("la"));
  }

  /** With a dot or a comma the figures may be decimals, so the context must show a time. */
  private static boolean isClock(Match match) {
    String mark = match.group("mark");
    if (":h".contains(mark) || match.has("half")) {
      return !match.before(1).equals("escala");
    } else if (!mark.equals(".")) {
      return match.before(1).matches("las?");
    }
    String after = match.after(3);
    boolean range =
        after.matches("(?:a |y |[-–] ?)\\d\\d?\\.[0-5][05](?: ?h.*|\\W*| \\p{L}{1,3}\\b.*)")
            || match.before(2).matches(".*\\d\\.[0-5][05] ?(?:a|[-–])");
    boolean headsLine = match.before(1).isEmpty() && match.number("minute") % 5 == 0;
    boolean counts =
        after.matches("[%€$].*|(?:kg|km|[mgl]|eur)\\b.*") || Counted.precedesPlural(match);
    return match.has("unit") || !counts && (range || headsLine || Cue.TIME.precedes(match));
  }

  private static String clock(Match match) {
    int hour = match.number("hour");
    int minute = match.has("minute") ? match.number("minute") : 0;
    String hours = Cardinals.of(hour, Form.FEMININE);
    boolean namedInFull = match.group("unit").equalsIgnoreCase("horas");
    if (match.has("half") && hour <= NOON) {
      return hours + past(minute) + " " + partOfDay(hour, match.group("half"));
    } else if (minute == 0) {
      boolean explained =
          match.after(2).matches("(?:a|y|hasta) \\d.*|[-–] ?\\d.*|de la|del .*|en punto.*");
      boolean named = match.has("unit") && hour != 1 || (hour > NOON || hour == 0) && !explained;
      return named ? hours + " horas" : hours;
    } else if (hour <= NOON && !namedInFull) {
      return hours + past(minute);
    }
    String minutes = Cardinals.withZeros(match.group("minute"), Form.ALONE);
    return hours + " " + minutes + (match.has("unit") ? " horas" : "");
  }

  private static String past(int minute) {
    return switch (minute) {
      case 0 -> "";
      case 15 -> " y cuarto";
      case 30 -> " y media";
      default -> " y " + Cardinals.of(minute);
    };
  }

  private static String partOfDay(int hour, String half) {
    if (half.equalsIgnoreCase("a")) {
      return hour % NOON == 0 ? "de la noche" : "de la mañana";
    } else if (hour == NOON) {
      return "del mediodía";
    }
    return hour <= LAST_HOUR_OF_THE_AFTERNOON ? "de la tarde" : "de la noche";
  }

  /** Hours, minutes and seconds, without those that are zero. */
  private static String length(Match match) {
    List<String> parts = new ArrayList<>();
    for (String[] part : new String[][] {{"hour", "h"}, {"minute", "min"}, {"second", "s"}}) {
      if (match.has(part[0]) && match.number(part[0]) > 0) {
        UnitName unit = Units.measure(part[1]).orElseThrow();
        parts.add(Units.count(Amount.parse(match.group(part[0])), "", unit));
      }
    }
    if (parts.size() > 1) {
      parts.add(parts.size() - 1, "y");
    }
    return parts.isEmpty() ? "cero horas" : String.join(" ", parts);
  }
}
