package marytts.language.ptbr.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import marytts.language.common.internal.rules.Pictographs;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.common.normalise.StrangeCharacters;
import marytts.language.common.text.Token;
import marytts.language.ptbr.lexicon.Tables;

/** Punctuation, symbols, emoji and other scripts. */
final class SymbolRules implements ReadingRule {

  private static final String ALONE = "(?<![^ ])";

  /** Loaded when a text first has a symbol. */
  private static final class Names {
    static final Map<String, String> BY_SYMBOL = new HashMap<>();

    static {
      for (LexiconTable.Row row : Tables.load("symbols").rows()) {
        for (String symbol : row.cell(0).split(" ")) {
          BY_SYMBOL.put(symbol, row.cell(1));
        }
      }
    }
  }

  private final UnaryOperator<String> readPlainText;
  private final Pictographs pictographs;
  private volatile ReadingRule rules;

  /** Symbols that stand for letters or digits are handed on to the given reader. */
  SymbolRules(UnaryOperator<String> readPlainText) {
    this.readPlainText = readPlainText;
    this.pictographs = new Pictographs("pt", readPlainText);
  }

  /** Most sentences have only commas and a closing mark, and need none of the rules below. */
  @Override
  public Optional<Result> read(String sentence, int start) {
    char c = sentence.charAt(start);
    if (",!?".indexOf(c) >= 0 || c == '.' && start + 1 == sentence.length()) {
      return Optional.of(new Result(start + 1, String.valueOf(c)));
    } else if (rules == null) {
      rules = ReadingRule.startingWith(any -> true, marks(), symbols());
    }
    return rules.read(sentence, start);
  }

  /** The marks that shape phrases, and their other uses. */
  private ReadingRule marks() {
    return ReadingRule.startingWith(
        c -> Token.isPunctuation(Character.toString(c)),
        of("(?<![^ (=:;,\\[/|~*])[-–](?=\\d|(?:R|US?)?[$€£])", m -> "menos"),
        of(
            "(?<=[:=] ?)[-–](?= (?:(?:R|US?)?[$€£]|[\\d.,]+ ?[%°º](?! \\p{L}{4})))|(?<=\\()-(?=\\))|(?<=\\+ ou )-",
            m -> "menos"),
        of("(?<=\\p{L})-(?=R\\$)|(?<=GMT|UTC)-(?=\\d)", m -> "menos"),
        of(
            "(?<=(?:c\\.|colher|colheres|xícara|xícaras|col\\.|colh\\.|xíc\\.|col|xíc) )\\((?:de )?(?<size>sopa|chá|café|sobremesa)\\)",
            m -> "de " + m.group("size")),
        of("(?<=[\\dxy)] ?)-(?= ?[\\d,xy]+ ?=)", m -> "menos"),
        of("(?<=(?:\\d|\\d ?%|\\dh) )-(?= (?:R\\$ ?)?\\d)", SymbolRules::linksRange, m -> "a"),
        of(ALONE + "-[_.]-(?![^ ])", m -> ""),
        of("(?<=\\d)-(?=\\d)", m -> ","),
        of("(?<=[\\p{L}\\dºª])-(?=[\\p{L}\\d])", m -> ""),
        of(
            "(?<=\\d):(?=\\d)",
            m -> m.before(1).matches("\\(?1") || m.after(1).matches("1\\W?") ? "para" : ","),
        of("(?<=[\\p{L}\\d])\\.(?=[\\p{Ll}\\d])", m -> "ponto"),
        of(
            ALONE + "(?:[:;]-?[)(DP]|->)(?![\\p{L}\\d])",
            m -> Names.BY_SYMBOL.get(m.text().replaceFirst("(?<=.)-", ""))),
        of("\\.+|-+|.", Match::text));
  }

  private ReadingRule symbols() {
    return ReadingRule.startingWith(
        c -> !WordRules.isLatin(c),
        of("(?<=\\d ?)[★⭐](?![★⭐☆])", m -> "estrelas"),
        pictographs,
        of(ALONE + "(?:\\^_?\\^|\\*[-.]\\*|>[._]<)(?![^ ])", m -> ""),
        of("\\*(?=\\d+#)", m -> "asterisco"),
        of("=[)(D](?![\\p{L}\\d])", m -> Names.BY_SYMBOL.get(m.text())),
        of("[<>!]=|=>|<3(?!\\d)|\\+/-|[°º][CF]\\b", m -> Names.BY_SYMBOL.get(m.text())),
        of("(?<=\\bC)\\+\\+", m -> "mais mais"),
        of("(?<=\\b[CF])#", m -> "sharp"),
        of("\\+ ?-(?![\\d-])", m -> "mais ou menos"),
        of(
            "(?<=\\d)⁻?[⁰¹²³⁴-⁹]*[⁰⁴-⁹][⁰¹²³⁴-⁹]*|⁻[¹²³]+|(?<=10)[¹²³]{2}",
            m ->
                "elevado a "
                    + readPlainText.apply(
                        Normalizer.normalize(m.text(), Normalizer.Form.NFKC).replace('−', '-'))),
        of("#(?=\\d)", m -> "número"),
        of("\\$(?=[A-Z]{4}\\d)|(?<=\\p{L})\\*+(?=\\d)|[*•]{2,}[ .-]?(?=\\d{3})", m -> ""),
        of("§§", m -> "parágrafos"),
        of(
            "(?<=[\\p{L}\\d] ?)/(?= ?(?:A[CLMP]|BA|CE|DF|ES|GO|M[AGST]|P[ABEIR]|R[JNORS]|S[CEP]|TO)\\b)",
            m -> ","),
        of(
            "(?<!\\p{Lu})/(?<unit>kg|km|m²|m2|m³|mm³|mm3|mL|ml|dL|un|h|L|l|min)(?![\\p{L}\\d])",
            m -> "por " + Unit.MEASURES.get(m.group("unit")).name().singular()),
        of("(?<=\\d ?)\\*(?= ?\\d)", m -> "vezes"),
        of("~(?= ?(?:\\d|R\\$))", m -> "cerca de"),
        // Marks of emphasis, and the links of a name_in_code.
        of(
            "[*_~`]+(?=[\\p{L}\\d])|(?<=[\\p{L}\\d.!?:])[*_~`]+|[\\p{M}\\x{1F3FB}-\\x{1F3FF}]+",
            m -> ""),
        of("^(?:\\*|#+|>)(?= \\D)|[•·▪●◦|]|[*_=~#]{3,}", m -> ","),
        of(
            "/(?=(?:ano|mês|semana|dia|noite|hora|pessoa|unidade|litro|quilo|metro)(?!\\p{L}))",
            m -> "por"),
        of("(?<=\\be)/(?=ou\\b)", m -> ""),
        of(
            "[\\p{L}\\p{Nd}&&[^\\x00-\\u024F]][\\p{L}\\p{M}\\p{Nd}&&[^\\x00-\\u024F]]+",
            m -> foreign(m.text())),
        of("(?<symbol>[^\\p{L}\\d])\\k<symbol>*", m -> name(m.text().codePointAt(0))));
  }

  /** "De 10 - 20" has a range, but a dash between other numbers is a pause. */
  private static boolean linksRange(Match match) {
    return match.before(3).matches(".*\\b(de|entre|faixa|idade):? (r\\$ )?\\S+");
  }

  /** The name of any character. */
  String name(int codePoint) {
    String symbol = Character.toString(codePoint);
    String name = Names.BY_SYMBOL.get(symbol);
    if (name != null) {
      return name;
    }
    return pictographs.name(codePoint).orElseGet(() -> foreign(symbol));
  }

  private String foreign(String text) {
    String plain = StrangeCharacters.toAscii(text);
    return plain.isEmpty() ? "" : readPlainText.apply(plain);
  }
}
