package marytts.language.ptbr.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;

/** Dates. The day comes first, unless only another order makes sense. */
final class DateRules {
  private static final List<String> MONTHS =
      List.of(
          "janeiro",
          "fevereiro",
          "março",
          "abril",
          "maio",
          "junho",
          "julho",
          "agosto",
          "setembro",
          "outubro",
          "novembro",
          "dezembro");
  private static final String DAY = "(?<day>3[01]|[12]\\d|0?[1-9])";
  private static final String MONTH = "(?<month>1[0-2]|0?[1-9])";
  private static final String NAMED_MONTH =
      "(?<month>(?i:"
          + String.join("|", MONTHS)
          + "|jan|fev|mar|abr|mai|jun|jul|ago|set|out|nov|dez))";
  private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";
  private static final String FULL_YEAR = "(?<year>[12]\\d{3})";
  private static final String END = "(?![\\p{L}\\d]|[/.,]\\d)";
  private static final Set<String> BEFORE_DATE =
      Set.of("dia", "dias", "em", "até", "desde", "data", "data:", "vencimento", "vencimento:");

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
        of(DAY + " de " + NAMED_MONTH + END, DateRules::hasMonthName, DateRules::dayAndMonth),
        of(DAY + "º?/" + MONTH + END, DateRules::isNoFraction, DateRules::dayAndMonth),
        of(MONTH + "/(?<year>(?:19|20)\\d\\d)" + END, DateRules::monthAndYear));
  }

  /** jan/2024 */
  static ReadingRule monthFirst() {
    return of(NAMED_MONTH + "\\.?/" + YEAR + END, DateRules::monthAndYear);
  }

  /** "3 de dez" and "5 de mar" are more often plain words. */
  private static boolean hasMonthName(Match match) {
    return !Set.of("dez", "mar").contains(match.group("month"));
  }

  private static boolean isNoFraction(Match match) {
    String text = match.text();
    boolean introduced =
        BEFORE_DATE.contains(match.before(1)) && !match.after(1).matches("d[eoa]s?");
    boolean bracketed =
        match.before(1).endsWith("(") && match.number("day") > match.number("month");
    return introduced
        || bracketed
        || text.matches("0.*|.*/0.|.*º.*")
        || match.number("day") >= match.number("month")
            && match.number("day") > 10
            && !text.equals("24/7");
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
        : MONTHS.stream().filter(name -> name.startsWith(month)).findFirst().orElse(month);
  }

  private static String year(Match match) {
    int year = match.number("year");
    return Numbers.cardinal(match.group("year").length() == 2 && year < 10 ? 2000 + year : year);
  }
}
