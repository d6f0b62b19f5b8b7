package marytts.language.ptbr.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.ptbr.grammar.Gender;

/**
 * Two numbers with a slash between them, where the words around show that they are no date and no
 * fraction. Each rule reads the first number and the slash, and leaves the second to other rules.
 */
final class SlashRules {
  private static final String PAIR =
      "(?<![\\d/])(?<a>" + Numbers.AMOUNT + ") ?/ ?(?=(?<b>\\d{1,9})(?![\\d/]))";

  private SlashRules() {}

  static ReadingRule rules() {
    return ReadingRule.startingWith(
        Character::isDigit,
        of(
            "(?<!/)(?<a>\\d\\d?)h? ?/ ?(?=\\k<a>(?<unit> ?(?i:h|hs|hrs?|horas|dias|min|minutos)\\b)?(?![\\d/]))",
            SlashRules::isInterval,
            SlashRules::interval),
        of(
            "24/7" + NumberRules.END,
            m -> !Clue.DATE.precedes(m, 1),
            m -> "vinte e quatro por sete"),
        of(
            PAIR,
            m -> !link(m).isEmpty(),
            m -> Numbers.amount(unpadded(m), Gender.MASCULINE) + " " + link(m)));
  }

  /** A dose "de 8/8", but not a holiday "de 8/8 a 15/8". */
  private static boolean isInterval(Match match) {
    return match.has("unit")
        || match.before(1).equals("de")
            && match.text().matches("(4|6|8|12|24)h?/")
            && !match.after(2).matches("\\d+ (a|até|às)");
  }

  private static String interval(Match match) {
    String first =
        Numbers.cardinal(
            match.number("a"),
            match.group("unit").matches("(?i) ?[dm].*") ? Gender.MASCULINE : Gender.FEMININE);
    return (match.before(1).equals("de") ? "" : "de ") + first + " em";
  }

  private static String unpadded(Match match) {
    return match.group("a").replaceFirst("^0+(?=[1-9])", "");
  }

  /** The word that the slash stands for, or "" if nothing tells. */
  private static String link(Match match) {
    boolean whole = match.group("a").matches("\\d{1,9}");
    boolean rising = !whole || match.number("a") <= match.number("b");
    if (match.after(3).matches("\\d+ ?=.*") && !rising) {
      return "dividido por";
    } else if (!rising && isPressure(match)) {
      return "por";
    } else if (rising && isSpan(match) || whole && isSet(match)) {
      return "a";
    } else if (rising && (Clue.POSITION.precedes(match, 1) && !isDate(match) || isGrade(match))) {
      return "de";
    }
    return isLabel(match) ? "barra" : "";
  }

  private static boolean isSpan(Match match) {
    return Clue.SPAN.precedes(match, 1) && !match.before(1).matches("folha|página");
  }

  /** The games of a set in tennis, or its points in volleyball. */
  private static boolean isSet(Match match) {
    String pair = "(?:[67]/[0-6]|[0-6]/[67])(?: ?\\(.*\\))?";
    int larger = Math.max(match.number("a"), match.number("b"));
    boolean listed =
        (larger == 6 || larger == 7)
            && (match.before(2).matches(".*\\b" + pair + "(,| e)")
                || match.after(3).matches("\\d(,| e) " + pair + "\\W?( .*)?"));
    return listed && !match.before(4).matches(".*\\b(dias?|datas?|em|entre)\\b.*")
        || match.before(12).matches(".*\\bparciais\\b[^a-z]*(de)?[^a-z]*( e)?");
  }

  private static boolean isPressure(Match match) {
    return Clue.PRESSURE.isNear(match)
        && !match.before(1).matches("dia|desde")
        && !match.group("b").startsWith("0");
  }

  /** "Volta 3/5 às 10h" has a date. */
  private static boolean isDate(Match match) {
    return match.after(2).matches("\\d+,? às")
        || match.group("b").matches("0\\d") && !match.before(1).startsWith("parc");
  }

  private static boolean isGrade(Match match) {
    boolean maximum = match.group("b").matches("5|10|100|1000");
    boolean decimal = Numbers.decimalMark(match.group("a")) >= 0;
    boolean named =
        (Clue.GRADE.precedes(match, 3) || Clue.GRADE.follows(match, 2))
            && !match.before(1).matches("dia|em|até");
    return named && !match.after(2).matches("\\d+ d[oae]s?") && !match.group("b").startsWith("0")
        || maximum && decimal;
  }

  /** Lei 10/12, Resolução Conama 1/86, tamanho 37/38 */
  private static boolean isLabel(Match match) {
    return Clue.ACT.precedes(match, 1)
        || Clue.SIZE_LABEL.precedes(match, 1)
        || Clue.ACT.precedes(match, 2)
            && !match.before(1).matches("de|em|até|dia|para|.*[,:]")
            && match.group("b").matches("[2-9]\\d|\\d{4}");
  }
}
