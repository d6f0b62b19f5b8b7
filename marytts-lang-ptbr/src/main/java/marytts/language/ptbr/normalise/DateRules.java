package marytts.language.ptbr.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;

/** Dates. The day comes first, unless only another order makes sense. */
final class DateRules {
  private static final List<String> MONTHS = CalendarNames.MONTHS;
  private static final String DAY = "(?<day>3[01]|[12]\\d|0?[1-9])";
  private static final String MONTH = "(?<month>1[0-2]|0?[1-9])";
  private static final String NAMED_MONTH =
      "(?<month>(?i:" + String.join("|", MONTHS) + "|" + CalendarNames.SHORT_MONTH + "))";
  private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";
  private static final String FULL_YEAR = "(?<year>[12]\\d{3})";
  private static final String END = "(?![\\p{L}\\d]|[/.,]\\d)";

  private DateRules() {}

  static ReadingRule rules() {
    return ReadingRule.startingWith(
        Character::isDigit,
        of(DAY + "º?(?<s>[/-])" + MONTH + "\\k<s>" + YEAR + END, DateRules::date),
        of(DAY + "\\." + MONTH + "\\." + FULL_YEAR + END, DateRules::date),
        of(
            "(?=\\d\\d\\.0|0)" + DAY + "\\.(?=\\d\\d)" + MONTH + "\\." + YEAR + END,
            DateRules::date),
        of(
            FULL_YEAR + "(?<s>[/.-])" + MONTH + "\\k<s>" + DAY + "T(?=\\d\\d:)",
            m -> date(m) + " ,"),
        of(FULL_YEAR + "(?<s>[/.-])" + MONTH + "\\k<s>" + DAY + END, DateRules::date),
        of(MONTH + "(?<s>[/-])" + DAY + "\\k<s>" + FULL_YEAR + END, DateRules::date),
        of(DAY + "º?[/.-]" + NAMED_MONTH + "(?:[/.-]" + YEAR + ")?" + END, DateRules::date),
        of(DAY + "º? (?:de )?" + NAMED_MONTH + "\\.? (?:de )?" + FULL_YEAR + END, DateRules::date),
        of(
            DAY + "[º°]?(?<of> de | )?" + NAMED_MONTH + END + "(?:\\.(?=,| \\p{Ll}| \\d))?",
            DateRules::hasMonthName,
            DateRules::dayAndMonth),
        of(
            DAY + "[º°]?/" + MONTH + END + "(?<until> ?[-–] ?(?=\\d\\d?/))?",
            DateRules::isNoFraction,
            m -> dayAndMonth(m) + (m.has("until") ? " a" : "")),
        of(
            "(?=\\d\\d\\.\\d\\d)" + DAY + "\\." + MONTH + END,
            m -> m.before(1).equals("dia"),
            DateRules::dayAndMonth),
        of(MONTH + "/(?<year>(?:19|20)\\d\\d)" + END, DateRules::monthAndYear));
  }

  /** jan/2024 */
  static ReadingRule monthFirst() {
    return of(
        NAMED_MONTH
            + "(?:\\.?/|-(?=\\d{4})|\\.? (?=20\\d\\d)(?<!dez |mar |\\p{L}{4} ))"
            + YEAR
            + END,
        DateRules::monthAndYear);
  }

  /** Whether "de" and a month follow, as after the 1º of a date. */
  static boolean precedesMonth(Match match) {
    return match
        .after(2)
        .matches(
            "de (" + String.join("|", MONTHS) + "|" + CalendarNames.SHORT_MONTH + ")(?!\\p{L}).*");
  }

  /** "3 de dez" and "1 set" are more often plain words. */
  private static boolean hasMonthName(Match match) {
    boolean word =
        Set.of("dez", "mar", "set").contains(match.group("month"))
            && !(match.group("month").equals("set") && match.group("of").contains("de"));
    return !word
        || Clue.DATE.precedes(match, 1) && !match.before(1).matches("em|para|pra")
        || match.number("day") > 10
        || match.text().startsWith("0");
  }

  private static boolean isNoFraction(Match match) {
    int day = match.number("day");
    int month = match.number("month");
    if (match.text().matches("0.*|.*/0.*|.*[º°-].*") || day > 10 && day >= month) {
      return !Unit.isSymbol(match.after(1));
    }

    if (day < month && FractionRules.measures(match) && !match.before(1).equals("dia")) {
      return false;
    }
    return isDated(match) && (day >= month || !isShare(match))
        || match.before(1).endsWith("(") && day > month;
  }

  private static boolean isShare(Match match) {
    boolean half =
        match.text().equals("1/2")
            && match.before(1).matches("até|em|para")
            && !Clue.EVENT.isNear(match);
    return !match.before(1).equals("dia") && (half || Clue.SHARE.precedes(match, 8));
  }

  private static boolean isDated(Match match) {
    boolean timed =
        match
            .after(3)
            .matches(
                "[,-]? ?((às|as|das) \\d|\\d\\d?[h:]|\\(?(seg|ter|qua|qui|sex|sáb|dom)(\\b|unda|ça|rta|nta|ta|ado|ingo)).*");
    boolean ranged =
        match.after(2).matches("(a|até) \\d\\d?/\\d.*")
            || match.before(2).matches("(\\d\\d?/)?\\d\\d? (a|até)")
            || match.before(3).matches("(entre|dias) \\S+ e");
    boolean listed =
        match.before(2).matches(".*\\d/\\d\\d?(,| e| ou)") && Clue.DATE.precedes(match, 6);
    return timed
        || ranged
        || listed
        || Clue.DATE.precedes(match, match.before(1).equals("de") ? 2 : 1)
        || Clue.EVENT.precedes(match, 4);
  }

  private static String date(Match match) {
    return dayAndMonth(match) + (match.has("year") ? " de " + year(match) : "");
  }

  private static String dayAndMonth(Match match) {
    int day = match.number("day");
    return (day == 1 ? "primeiro" : Numbers.cardinal(day)) + " de " + month(match);
  }

  private static String monthAndYear(Match match) {
    return month(match) + " de " + year(match);
  }

  private static String month(Match match) {
    String month = match.group("month").toLowerCase(Locale.ROOT);
    return Character.isDigit(month.charAt(0))
        ? MONTHS.get(Integer.parseInt(month) - 1)
        : CalendarNames.fullName(month);
  }

  private static String year(Match match) {
    int year = match.number("year");
    return Numbers.cardinal(match.group("year").length() == 2 && year < 10 ? 2000 + year : year);
  }
}
