package marytts.language.es.internal.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;

/** Dates. Spain writes the day first, and says "uno de mayo". */
final class DateRules {
  private static final List<String> MONTHS =
      List.of(
          ("enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre")
              .split(" "));

  private static final String DAY = "(?<day>3[01]|[12]\\d|0?[1-9])";
  private static final String MONTH = "(?<month>1[0-2]|0?[1-9])";
  private static final String FULL_YEAR = "[12]\\d{3}";
  private static final String END = "(?![\\d/]|[.,-]\\d)";

  /** A month in full or cut short. The dot of a short one is silent if the sentence goes on. */
  private static final String NAME =
      "(?<month>(?i:"
          + String.join("|", MONTHS)
          + "|ene|feb|mar|abr|may|jun|jul|ago|sept?|oct|nov|dic))(?!\\p{L})"
          + "(?:(?<!\\p{L}{5})(?<!(?i:mayo))\\.(?= ?[\\p{Ll}\\d,)]))?";

  private DateRules() {}

  /** The rules for dates that begin with a digit. */
  static List<ReadingRule> digitFirst() {
    String year = "(?<year>" + FULL_YEAR + "|\\d\\d)";
    return List.of(
        of(
            DAY + "(?<mark>[/.-])" + MONTH + "\\k<mark>" + year + "(?![\\d/]|\\.\\d)",
            m -> !m.group("mark").equals(".") || m.text().length() >= 8,
            DateRules::date),
        of(
            "(?<year>"
                + FULL_YEAR
                + ")(?<mark>[/.-])"
                + MONTH
                + "\\k<mark>"
                + DAY
                + "(?!\\d)(?:T(?=\\d))?",
            m -> date(m) + (m.text().endsWith("T") ? " a las" : "")),
        of(MONTH + "/" + DAY + "/(?<year>" + FULL_YEAR + ")" + END, DateRules::date),
        of(DAY + "/" + MONTH + END + "(?<year>)", DateRules::isDayAndMonth, DateRules::date),
        of(
            "(?<day>)(?<month>0[1-9]|1[0-2])/" + year + END,
            m -> !Cue.LAW.precedes(m, 2) && isMonthAndYear(m),
            DateRules::date),
        of(
            DAY
                + "(?: de |[ /-]|(?=\\p{L}))"
                + NAME
                + "(?:(?:,? |[/-]|(?<=\\p{L}))(?<year>"
                + FULL_YEAR
                + "|(?<! )\\d\\d)(?![\\d:]))?",
            m -> !m.text().endsWith(" de mar"),
            DateRules::date));
  }

  /** The rules for dates that begin with the name of a month. */
  static List<ReadingRule> monthFirst() {
    return List.of(
        of(
            "(?<!\\p{L})(?<day>)" + NAME + "[ /-](?<year>" + FULL_YEAR + ")(?!\\d)",
            m -> !m.text().startsWith("mar "),
            DateRules::date),
        of(
            "(?<!\\p{L})"
                + NAME
                + " "
                + DAY
                + "(?:, (?<year>"
                + FULL_YEAR
                + ")|(?! ?[\\p{L}\\d%€:/]|[.,]\\d))",
            m -> m.has("year") || m.text().contains("."),
            DateRules::date));
  }

  /** The words for text that is known to be a date, if it is only a day and a month. */
  static Optional<String> dayAndMonth(String text) {
    return of(DAY + "[/.-]" + MONTH + "$(?<year>)", DateRules::date)
        .read(text, 0)
        .map(ReadingRule.Result::words);
  }

  private static boolean isDayAndMonth(Match match) {
    boolean fraction = match.text().length() == 3 && match.after(1).matches("de|del|partes?");
    boolean padded = match.text().startsWith("0") || match.group("month").startsWith("0");
    return padded
        || !fraction && Cue.DATE.precedes(match) && !Counted.precedesPlural(match)
        || match.number("day") > 12 && match.after(3).matches("(?:al? |a las ).*");
  }

  private static boolean isMonthAndYear(Match match) {
    return match.group("year").length() == 4
        || match.text().startsWith("0")
        || match.before(3).matches(".*(?:cad|venc).*");
  }

  private static String date(Match match) {
    StringJoiner words = new StringJoiner(" de ");
    if (match.has("day")) {
      words.add(Cardinals.of(match.number("day")));
    }
    if (!match.has("day") && match.group("year").length() == 2) {
      // The expiry of a card is said in figures: cero cinco del veintisiete.
      words.add(Cardinals.withZeros(match.group("month"), Form.ALONE));
    } else {
      words.add(month(match.group("month").toLowerCase(Locale.ROOT)));
    }
    if (match.group("year").length() == 2) {
      return words + " del " + Cardinals.withZeros(match.group("year"), Form.ALONE);
    }
    return (match.has("year") ? words.add(Cardinals.of(match.number("year"))) : words).toString();
  }

  private static String month(String text) {
    return Character.isDigit(text.charAt(0))
        ? MONTHS.get(Integer.parseInt(text) - 1)
        : MONTHS.stream().filter(name -> name.startsWith(text)).findFirst().orElseThrow();
  }
}
