package marytts.language.ptbr.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.StringJoiner;
import marytts.language.common.internal.rules.Digits;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;

/** Numbers that are read digit by digit: telephones, documents, accounts, cards and passwords. */
final class CodeRules {
  private static final String CPF = "\\d{3}\\.\\d{3}\\.\\d{3}-\\d{2}";
  private static final String CNPJ = "\\d{2}\\.\\d{3}\\.\\d{3}/\\d{4}-\\d{2}";
  private static final String RG = "\\d{1,2}\\.\\d{3}\\.\\d{3}-\\d";
  private static final String CEP = "\\d{2}\\.?\\d{3}-\\d{3}";
  private static final String LAWSUIT = "\\d{1,7}-\\d\\d\\.\\d{4}\\.\\d\\.?\\d\\d\\.\\d{4}";
  private static final String CARD = "\\d{4}(?:[ .-]\\d{4}){3}";
  private static final String TOLL_FREE = "0[3589]00[ .-]?\\d{2,3}[ .-]?\\d{4}";
  private static final String LOCAL = "(?:9[ .]?)?\\d{4}";
  private static final String MOBILE =
      "(?<country>55)?(?<area>[1-9]{2})(?<first>9\\d{4})(?<last>\\d{4})";
  private static final String NO_MORE = "(?![\\d]|[-,./]\\d)";
  private static final int SHORTEST_LONG_CODE = 5;
  private static final int SHORTEST_TELEPHONE = 8;

  private CodeRules() {}

  static ReadingRule rules() {
    return ReadingRule.startingWith(
        c -> Character.isDigit(c) || c == '(' || c == '+',
        of(
            "(?:" + String.join("|", CPF, CNPJ, RG, CEP, LAWSUIT, TOLL_FREE) + ")" + NO_MORE,
            m -> groups(m.text())),
        of(CARD + NO_MORE, m -> !m.text().matches("((19|20)\\d\\d ?)+"), m -> groups(m.text())),
        of(
            "(?:\\+55 ?)?\\(0?\\d\\d\\) ?" + LOCAL + "[ .-]?\\d{4}" + NO_MORE,
            m -> telephone(m.text())),
        of(
            "\\+\\d{1,3}(?:[ -]\\d{2,9}){2,5}" + NO_MORE + "|\\+\\d{10,14}",
            m -> telephone(m.text())),
        of(
            "(?:\\d\\d[ -])?" + LOCAL + "-\\d{4}" + NO_MORE,
            m -> !isRange(m),
            m -> telephone(m.text())),
        of("\\d\\d 9 ?\\d{4} ?\\d{4}" + NO_MORE, m -> telephone(m.text())),
        of(
            MOBILE + NO_MORE,
            m -> !isAmount(m) && !m.before(2).contains("cpf"),
            m ->
                telephone(
                    String.join(
                        " ",
                        m.group("country"),
                        m.group("area"),
                        m.group("first"),
                        m.group("last")))),
        of(
            "(?<n>\\d{4,12}|\\d{1,3}\\.\\d{3})-(?<check>[\\dxX])(?![\\p{L}\\d]|[-,./]\\d)",
            CodeRules::hasCheckDigit,
            m ->
                Numbers.DIGITS.grouped(m.group("n").replace(".", ""))
                    + " , dígito "
                    + (m.group("check").matches("\\d") ? Numbers.digits(m.group("check")) : "xis")),
        of(
            "(?:\\d{3,}+|\\d\\d(?=-|\\.\\d{3}\\.| \\d{4}))(?:[ .-]\\d{2,}+|[.-]\\d(?!\\d))*+(?![\\p{L}%º°]|[,/]\\d)",
            CodeRules::isLabelled, m -> groups(m.text())),
        of(
            "\\d{8,}+(?![,.]\\d)",
            m -> !isAmount(m) && !m.text().equals(m.sentence()),
            m -> groups(m.text())),
        of(
            "\\d{3,}+(?:-\\d++){2,}",
            m -> !m.text().matches("[12]\\d{3}-\\d\\d?-\\d\\d?"),
            m -> groups(m.text())));
  }

  private static boolean hasCheckDigit(Match match) {
    return !Clue.ACT.precedes(match, 1)
        && (!match.group("n").matches("(19|20)\\d\\d")
            || Clue.CODE.labels(match)
            || Clue.LONG_CODE.labels(match));
  }

  /** A round number, or one that counts something, is an amount whatever stands before it. */
  private static boolean isAmount(Match match) {
    return match.text().endsWith("0000") || counts(match);
  }

  private static boolean counts(Match match) {
    return Counted.byCardinal(match, false).isPresent()
        || Unit.isSymbol(match.after(1))
        || match.after(1).matches("(mil|milhões|de)");
  }

  private static boolean isEndOfCard(Match match) {
    return match.text().length() == 4
        && match.before(2).matches(".*(\\bfinal|terminad[oa] em|\\*\\*|••|xx)");
  }

  private static boolean isLabelled(Match match) {
    String text = match.text();
    boolean year = text.matches("(1[89]|20)\\d\\d") && match.before(1).equals("de");
    if (year
        || text.length() < SHORTEST_TELEPHONE && counts(match) && !match.after(1).equals("de")) {
      return false;
    } else if (Clue.CODE.labels(match) || isEndOfCard(match)) {
      return true;
    }
    boolean amount =
        text.matches("\\d{1,3}(\\.\\d{3})+") || match.before(1).equals("de") && isAmount(match);
    int digits = text.replaceAll("\\D", "").length();
    boolean listed =
        digits >= SHORTEST_LONG_CODE && (Clue.LONG_CODE.labels(match) || match.previous() == '#');
    return !amount && (listed || digits >= SHORTEST_TELEPHONE && Clue.CONTACT.labels(match));
  }

  /** 1939-1945 and 3000-4000 look like telephone numbers, but are not. */
  private static boolean isRange(Match match) {
    return !Clue.CODE.labels(match)
        && !Clue.CONTACT.labels(match)
        && (counts(match) && !match.after(1).equals("de") && match.text().endsWith("0")
            || match
                .text()
                .matches("(\\d\\d )?((1\\d|20)\\d\\d-(1\\d|20)\\d\\d|\\d\\d00-\\d\\d00)"));
  }

  /** The codes of country and area are said as numbers, and the rest digit by digit. */
  static String telephone(String text) {
    StringJoiner words = new StringJoiner(" , ");
    String[] parts = text.replaceAll("\\D+", " ").strip().split(" ");
    for (int i = 0; i < parts.length; i++) {
      boolean area = parts[i].matches("[1-9]\\d") && i < Math.min(2, parts.length - 1);
      words.add(area ? Numbers.cardinal(Integer.parseInt(parts[i])) : groups(parts[i]));
    }
    return (text.startsWith("+") ? "mais " : "") + words;
  }

  private static String groups(String text) {
    return Digits.grouped(
        text, group -> group.equals("0800") ? "zero oitocentos" : Numbers.digits(group));
  }
}
