package marytts.language.ptbr.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.StringJoiner;
import java.util.regex.Pattern;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;

/** Numbers that are read digit by digit: telephones, CEP, CPF, CNPJ, cards and passwords. */
final class CodeRules {
  private static final String CPF = "\\d{3}\\.\\d{3}\\.\\d{3}-\\d{2}";
  private static final String CNPJ = "\\d{2}\\.\\d{3}\\.\\d{3}/\\d{4}-\\d{2}";
  private static final String RG = "\\d{1,2}\\.\\d{3}\\.\\d{3}-\\d";
  private static final String CEP = "\\d{2}\\.?\\d{3}-\\d{3}";
  private static final String CARD = "\\d{4}(?:[ -]\\d{4}){3}";
  private static final String TOLL_FREE = "0[3589]00[ -]?\\d{2,3}[ -]?\\d{4}";
  private static final String LOCAL = "(?:9[ .]?)?\\d{4}";
  private static final String NO_MORE = "(?![\\d]|[-,./]\\d)";
  private static final int GROUP_DIGITS = 4;

  private static final Pattern LABEL =
      Pattern.compile(
          "\\b(?:cpf|cnpj|cep|rg|tel|telefone|fone|celular|whatsapp|zap|ramal|senha|pin|protocolo"
              + "|agência|código(?: de \\p{L}+)?|ligue(?: para)?)[.:]*(?: é| o| nº|:)?$");

  private CodeRules() {}

  static ReadingRule rules() {
    return ReadingRule.startingWith(
        c -> Character.isDigit(c) || c == '(' || c == '+',
        of(
            "(?:" + String.join("|", CPF, CNPJ, RG, CEP, TOLL_FREE) + ")" + NO_MORE,
            m -> groups(m.text())),
        of(CARD + NO_MORE, m -> !m.text().matches("((19|20)\\d\\d ?)+"), m -> groups(m.text())),
        of(
            "(?:\\+55 ?)?\\(0?\\d\\d\\) ?" + LOCAL + "[ .-]?\\d{4}" + NO_MORE,
            m -> telephone(m.text())),
        of(
            "\\+\\d{1,3}(?:[ -]\\d{2,5}){2,5}" + NO_MORE + "|\\+\\d{10,14}",
            m -> telephone(m.text())),
        of(
            "(?:\\d\\d[ -])?" + LOCAL + "-\\d{4}" + NO_MORE,
            m -> !isRange(m),
            m -> telephone(m.text())),
        of("\\d\\d 9\\d{4} ?\\d{4}" + NO_MORE, m -> telephone(m.text())),
        of(
            "(?:\\d{3,}+|\\d\\d(?=-))(?:[ .-]\\d++)*+(?![,%]\\d)",
            CodeRules::isLabelled, m -> groups(m.text())));
  }

  private static boolean isLabelled(Match match) {
    return LABEL.matcher(match.before(4)).find();
  }

  /** 1939-1945 and 3000-4000 look like telephone numbers, but are not. */
  private static boolean isRange(Match match) {
    return !isLabelled(match)
        && match.text().matches("(\\d\\d )?((1\\d|20)\\d\\d-(1\\d|20)\\d\\d|\\d\\d00-\\d\\d00)");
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

  /** Digit by digit, with a pause between the written groups and inside a long one. */
  static String groups(String text) {
    StringJoiner words = new StringJoiner(" , ");
    for (String group : text.split("\\D+")) {
      String rest = group;
      while (rest.length() > GROUP_DIGITS + 1) {
        int length = rest.length() % GROUP_DIGITS == 0 ? GROUP_DIGITS : GROUP_DIGITS - 1;
        words.add(Numbers.digits(rest.substring(0, length)));
        rest = rest.substring(length);
      }
      words.add(rest.equals("0800") ? "zero oitocentos" : Numbers.digits(rest));
    }
    return words.toString();
  }
}
