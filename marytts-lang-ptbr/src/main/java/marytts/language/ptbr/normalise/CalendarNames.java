package marytts.language.ptbr.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;

/** Short names of weekdays and months, several of which are also words: ter, dom, mar, set, dez. */
final class CalendarNames implements ReadingRule {
  /** The months, in order. */
  static final List<String> MONTHS =
      List.of(
          "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro"
              .split(" "));

  static final String SHORT_MONTH = "jan|fev|mar|abr|mai|jun|jul|ago|set|out|nov|dez";

  private static final List<String> DAYS =
      List.of("segunda terça quarta quinta sexta sábado domingo".split(" "));
  private static final String SHORT_DAY = "seg|ter|qua|qui|sex|s[áa]b|dom";
  private static final String LINK = "(?: ?[-–/,] ?| (?:a|à|e|até|ou) | )";
  private static final int SHORT_LETTERS = 3;

  /** Made when a text first has such a name. */
  private static final class Rules {
    static final ReadingRule ALL =
        ReadingRule.startingWith(
            c -> true,
            of(
                series(SHORT_DAY + "|" + String.join("|", DAYS)),
                m -> !m.text().matches("(?i)ter (dom|segunda|sábado|domingo).*|.* ter"),
                CalendarNames::readSeries),
            of(
                series(SHORT_MONTH),
                m -> !m.text().matches("(?i)(dez|mar|set)( \\p{L}+)? \\1.*"),
                CalendarNames::readSeries),
            of(
                "(?i:" + SHORT_DAY + ")\\b\\.?",
                CalendarNames::isDay,
                m -> fullName(m.text()) + stop(m)));
  }

  /** Two or more names, as in "seg a sex" and "ter/qui". */
  private static String series(String names) {
    String name = "(?i:" + names + ")(?!\\p{L})\\.?";
    return name + "(?:" + LINK + name + ")+(?!-feira)";
  }

  @Override
  public Optional<Result> read(String sentence, int start) {
    int end = start + SHORT_LETTERS;
    boolean isShort =
        end <= sentence.length()
            && (end == sentence.length() || !Character.isLetter(sentence.charAt(end)))
            && (start == 0 || !Character.isLetter(sentence.charAt(start - 1)));
    return isShort && !fullName(sentence.substring(start, end)).isEmpty()
        ? Rules.ALL.read(sentence, start)
        : Optional.empty();
  }

  /** The name of the day or month that begins with the first three of these letters, or "". */
  static String fullName(String text) {
    String start = text.substring(0, SHORT_LETTERS).toLowerCase(Locale.ROOT).replace("sab", "sáb");
    for (List<String> names : List.of(DAYS, MONTHS)) {
      for (String name : names) {
        if (name.startsWith(start)) {
          return name;
        }
      }
    }
    return "";
  }

  private static String readSeries(Match match) {
    String text = match.text().toLowerCase(Locale.ROOT).replace(".", "").replace(" à ", " a ");
    // One dash makes a range; more make a list.
    String linked =
        text.replaceAll(
            " ?[-–] ?", text.matches(".*[-–].*[-–].*") && !text.contains(",") ? "/" : " a ");
    linked = linked.replaceFirst(" ?/ ?(?=[^/]+$)", " e ").replaceAll(" ?[/,] ?", " , ");
    return Arrays.stream(linked.split(" "))
            .map(
                word -> word.length() < SHORT_LETTERS || word.equals("até") ? word : fullName(word))
            .collect(Collectors.joining(" "))
        + stop(match);
  }

  private static boolean isDay(Match match) {
    String name = match.text().toLowerCase(Locale.ROOT);
    boolean dated =
        match
            .after(4)
            .matches(
                "[,:(-]? ?\\(?(\\d\\d?(/\\d|h|:\\d| de \\p{L}{3}| ("
                    + SHORT_MONTH
                    + ")).*|(às|das) \\d.*|fechado.*)");
    if (name.startsWith("ter")) {
      return dated
          && (match.before(1).isEmpty()
              || match.before(1).matches(".*[,:;|(]|na|toda|próxima")
              || match.text().startsWith("T")
              || match.next() == ',');
    } else if (name.startsWith("dom")) {
      return dated;
    }
    boolean introduced =
        match
            .before(1)
            .matches(
                "na|nas|no|toda|todo|próxim[ao]|n?est[ae]|n?ess[ae]|até|às|aos|de|a|e|pra|para");
    boolean word =
        match.after(1).matches("shop|appeal|pistols|non|and|trab.*|social|pública")
            || match.before(1).matches("sine|\\d+");
    return !word && (dated || introduced || name.endsWith(".") || name.matches("s[áa]b"));
  }

  /** The dot of the last name may close the sentence as well. */
  private static String stop(Match match) {
    return match.text().endsWith(".") && match.after(1).isEmpty() ? " ." : "";
  }
}
