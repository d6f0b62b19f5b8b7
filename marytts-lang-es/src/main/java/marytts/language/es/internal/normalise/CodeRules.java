package marytts.language.es.internal.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marytts.language.common.internal.rules.Digits;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.es.internal.lexicon.Letters;

/** Numbers that count nothing: telephones, documents, accounts, versions. */
final class CodeRules {
  private static final String END = "(?![\\d%€]|[.,]\\d| ?[%€$])";

  /** Nine digits that begin with 6, 7, 8 or 9, in any of the groupings that Spain uses. */
  private static final String NATIONAL =
      "[6-9]\\d(?:\\d{7}|\\d(?:[ .-]\\d{3}){2}|\\d(?:[ .-]\\d\\d){3}|[ .-]\\d{3}(?:[ .-]\\d\\d){2}"
          + "|\\d \\d{6}| \\d{7}| \\d{3} \\d{4})";

  private static final int LONGEST_GROUP_AS_A_NUMBER = 3;

  private CodeRules() {}

  /** The rules for codes that begin with a letter or a sign. */
  static List<ReadingRule> signFirst() {
    return List.of(
        of(
            "(?:\\+|\\(\\+)\\d{1,3}\\)?(?:[ .-]?\\(?\\d{1,4}\\)?){2,6}" + END,
            m -> m.text().replaceAll("\\D", "").length() >= 10,
            m -> telephone(m.text())),
        of(
            "(?<![\\p{L}\\d])(?<country>[A-Z]{2})\\d\\d(?: ?\\d{4}){3,7}(?: ?\\d{1,3})?(?!\\d)",
            m -> Letters.spell(m.group("country")) + " " + Cardinals.DIGITS.grouped(m.text())),
        of(
            "(?<![\\p{L}\\d])(?<first>[A-Z])-?\\d{7,8}-?(?<last>[A-Z]?)(?![\\p{L}\\d])",
            m -> Letters.spell(m.group("first")) + " " + document(m)));
  }

  /** The rules for codes that begin with a digit. */
  static List<ReadingRule> digitFirst() {
    return List.of(
        of(
            "(?:\\d{8}|\\d\\d?\\.\\d{3}\\.\\d{3})-?(?<last>[A-Z])(?![\\p{L}\\d€])",
            CodeRules::document),
        of("\\d{4}(?:[ -]\\d{4}){3,5}(?!\\d)", m -> Cardinals.DIGITS.grouped(m.text())),
        of(NATIONAL + END + "(?! \\d{3})", CodeRules::isTelephone, m -> telephone(m.text())),
        of(
            "\\d{2,5}(?:[ .-]\\d{2,5}){2,5}" + END,
            m -> Cue.TELEPHONE.precedes(m, 3) && !Counted.precedesPlural(m),
            m -> telephone(m.text())),
        of("\\d{4,}" + END, CodeRules::isCode, m -> Cardinals.DIGITS.grouped(m.text())),
        of("\\d+(?:-\\d+){2,}", m -> Digits.grouped(m.text(), CodeRules::number)));
  }

  /** Versions, numbered sections and network addresses: 2.10.1. */
  static ReadingRule dotted() {
    return of(
        "\\d+(?:\\.\\d+){2,}",
        m -> !m.text().matches(Amount.WHOLE),
        m ->
            Stream.of(m.text().split("\\."))
                .map(CodeRules::number)
                .collect(Collectors.joining(" punto ")));
  }

  /** The groups that the writer made are numbers; a run without them goes digit by digit. */
  static String telephone(String text) {
    StringJoiner groups = new StringJoiner(" , ", text.contains("+") ? "más " : "", "");
    for (String run : text.replaceFirst("\\+34(?=\\d{9})", "34 ").split("\\D+")) {
      if (run.length() > LONGEST_GROUP_AS_A_NUMBER) {
        groups.add(Cardinals.DIGITS.grouped(run));
      } else if (!run.isEmpty()) {
        groups.add(Cardinals.withZeros(run, Form.ALONE));
      }
    }
    return groups.toString();
  }

  /** A number inside a code or an address. */
  static String number(String digits) {
    return Cardinals.DIGITS.code(digits, each -> Cardinals.of(each, Form.ALONE));
  }

  private static boolean isTelephone(Match match) {
    boolean amount =
        match.text().matches("\\d{3}\\.\\d{3}\\.\\d{3}|.*000.?000")
            || Counted.precedesPlural(match);
    return !amount || Cue.TELEPHONE.precedes(match, 3);
  }

  private static boolean isCode(Match match) {
    String digits = match.text();
    if (digits.startsWith("0")) {
      return true;
    } else if (Counted.precedesPlural(match) || digits.matches("(?:19|20)\\d\\d")) {
      return false;
    }
    boolean postcode = digits.length() == 5 && match.before(3).contains("postal");
    return !postcode && Cue.CODE.precedes(match, 4)
        || digits.length() > 7 && !digits.endsWith("000");
  }

  private static String document(Match match) {
    String digits = Cardinals.DIGITS.grouped(match.text().replaceAll("\\D", ""));
    return match.has("last") ? digits + " , " + Acronyms.spell(match.group("last"), true) : digits;
  }
}
