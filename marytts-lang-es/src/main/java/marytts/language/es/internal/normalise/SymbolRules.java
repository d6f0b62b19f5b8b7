package marytts.language.es.internal.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import marytts.language.common.internal.rules.Pictographs;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.common.normalise.StrangeCharacters;
import marytts.language.common.text.Token;
import marytts.language.es.internal.lexicon.Letters;
import marytts.language.es.internal.lexicon.Tables;

/** Punctuation in its other uses, symbols, and other scripts. */
final class SymbolRules {
  private static final String FIGURE = "[\\d½¼¾]";
  private static final String PERIODS = "día|semana|mes|año";
  private static final String SHARES =
      "hora|noche|persona|unidad|kilo|litro|metro|minuto|sesión|usuario|ración|kg|k?m[2²]|m[3³]|[kM]Wh";

  /** Loaded when a text first has a symbol. */
  private static final class Names {
    static final Map<String, String> BY_SYMBOL = Tables.readings("symbols");
  }

  private final UnaryOperator<String> readPlainText;
  private final Pictographs pictographs;

  /** Takes the reader for the letters and digits that a strange character stands for. */
  SymbolRules(UnaryOperator<String> readPlainText) {
    this.readPlainText = readPlainText;
    pictographs = new Pictographs("es", readPlainText);
  }

  /** Emoji and ornaments, which are named or passed over. */
  ReadingRule pictures() {
    return pictographs;
  }

  /** An x between numbers or before one, which would otherwise be a letter. */
  static ReadingRule times() {
    return ReadingRule.startingWith(
        c -> c == 'x' || c == 'X',
        of("(?<=\\d ?|\\d ?[cm]?m ?)[xX](?= ?\\d)|(?<![\\p{L}\\d])x(?=\\d)", m -> "por"));
  }

  /** The marks that shape phrases, and what else they are used for. */
  ReadingRule marks() {
    ReadingRule otherUses =
        ReadingRule.startingWith(
            c -> "-–:;.".indexOf(c) >= 0,
            of("(?<![^ (=:/\\[])[-–](?=" + FIGURE + "|[$€£]\\d)", m -> "menos"),
            of("(?<=[\\d)] ?)-(?= ?[\\d(][^=]{0,30}=)", m -> "menos"),
            of(
                "(?<=[\\d%€º°ªh] ?)[-–](?= ?" + FIGURE + ")",
                SymbolRules::isRange,
                SymbolRules::rangeLink),
            of("(?<=[\\p{L}\\dºª])-(?=[\\p{L}\\d])", m -> ""),
            of("(?<=\\d):(?=\\d)", m -> m.sentence().contains("=") ? "entre" : "a"),
            of("(?<=[\\p{L}\\d])\\.(?=[\\p{Ll}\\d])", m -> "punto"),
            of("(?<![^ ])[:;]'?-?[)(DP](?![\\p{L}\\d])", m -> ","),
            of("-+>", m -> ","));
    return (sentence, start) -> {
      char mark = sentence.charAt(start);
      if (!Token.isPunctuation(String.valueOf(mark))) {
        return Optional.empty();
      }
      int end = start + 1;
      while (end < sentence.length() && sentence.charAt(end) == mark && ".-".indexOf(mark) >= 0) {
        end++;
      }
      ReadingRule.Result plain = new ReadingRule.Result(end, sentence.substring(start, end));
      return start + 1 == sentence.length()
          ? Optional.of(plain)
          : otherUses.read(sentence, start).or(() -> Optional.of(plain));
    };
  }

  /** "Tema 1 - 20 preguntas" and "A4-2" are no ranges. */
  private static boolean isRange(Match match) {
    boolean spaced = match.previous() == ' ';
    String left = match.before(1);
    return left.matches("[(\"«+-]?\\d.*|[%€h]|[º°]c") && !(spaced && Cue.LABEL.precedes(match, 2));
  }

  private static String rangeLink(Match match) {
    return match.before(3).matches("(?:.* )?entre (?:\\p{L}+ )?\\d\\S*(?: \\S)?") ? "y" : "a";
  }

  /** Symbols whose reading depends on what is around them, and then any other. */
  ReadingRule symbols() {
    return ReadingRule.startingWith(
        c -> !Letters.isLatin(c),
        of("[<>!]=|\\+/-|[°º] ?[CF]\\b", m -> Names.BY_SYMBOL.get(m.text().replace(" ", ""))),
        of("=>|<3(?!\\d)|[→⇒➡➔|•·]", m -> m.text().equals("·") && m.previous() == 'l' ? "" : ","),
        of("(?<=\\d)(?![²³](?![⁰-⁹¹²³]))⁻?[⁰⁴-⁹¹²³]+", SymbolRules::exponent),
        of(
            "(?<=[€$\\d]|euros)/(?=\\p{Ll}{3})",
            m -> !m.after(1).matches("(?:" + PERIODS + ")\\P{L}*"), m -> "por"),
        of("#(?=\\d)", m -> "número"),
        of("(?<=\\d ?)\\*(?= ?\\d)", m -> "por"),
        of("~(?= ?\\d)", m -> "aproximadamente"),
        of("<(?= ?\\d)", m -> followsNumber(m) ? "menor que" : "menos de"),
        of(">(?= ?\\d)", m -> followsNumber(m) ? "mayor que" : "más de"),
        of("\\^2(?!\\d)", m -> "al cuadrado"),
        of("[*_~`]+|\\p{M}+", m -> m.text().equals("*") && isAlone(m) ? "asterisco" : ""),
        of("/(?= ?(?:" + PERIODS + ")(?!\\p{L}))", m -> m.after(1).startsWith("s") ? "a la" : "al"),
        of("/(?= ?(?:" + SHARES + ")(?!\\p{L})|100 ?(?:km|g|ml)\\b)", m -> "por"),
        of("(?<=\\b[yY])/(?=[oOuU]\\b)", m -> ""),
        of(
            "(?iu)/(?=(?:las?|unas?|ellas?|no|sra|dña|señora|doña)\\b)",
            m -> m.previous() != ' ',
            m -> "o"),
        of("(?<=\\d )/(?= \\d[^=]{0,30}=)", m -> "entre"),
        of("(?<= )/(?= )", m -> ","),
        of(
            "[\\p{L}\\p{Nd}&&[^\\x00-\\u024F]][\\p{L}\\p{M}\\p{Nd}&&[^\\x00-\\u024F]]+",
            m -> standIn(m.text())),
        of("(?<symbol>[^\\p{L}\\d])\\k<symbol>*", m -> name(m.text().codePointAt(0))));
  }

  private static String exponent(Match match) {
    String digits = Normalizer.normalize(match.text().replace("⁻", ""), Normalizer.Form.NFKC);
    return (match.text().startsWith("⁻") ? "elevado a menos " : "elevado a ")
        + Cardinals.of(digits, Form.ALONE);
  }

  private static boolean followsNumber(Match match) {
    return match.before(1).matches(".*\\d|\\p{L}");
  }

  private static boolean isAlone(Match match) {
    return match.previous() == ' '
        && (match.next() == ' ' || Character.isDigit(match.next()) && match.after(1).contains("#"));
  }

  /** The name of any character that is no Latin letter. */
  String name(int codePoint) {
    String symbol = Character.toString(codePoint);
    String name = Names.BY_SYMBOL.get(symbol);
    return name != null ? name : pictographs.name(codePoint).orElseGet(() -> standIn(symbol));
  }

  private String standIn(String text) {
    return readPlainText.apply(StrangeCharacters.toAscii(text));
  }
}
