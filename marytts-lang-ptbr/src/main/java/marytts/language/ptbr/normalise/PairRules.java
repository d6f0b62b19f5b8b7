package marytts.language.ptbr.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.ptbr.grammar.Gender;

/**
 * Numbers joined by an x, a colon or a dash: scores, sizes, products, verses, ratios and ranges.
 */
final class PairRules {
  private static final String FIRST = "(?<a>" + Numbers.AMOUNT + ")";
  private static final int LARGEST_GOALS = 9;
  private static final int LARGEST_POINTS = 150;

  private PairRules() {}

  /** The pairs that would otherwise be taken for a time of day. */
  static ReadingRule colons() {
    return ReadingRule.startingWith(
        Character::isDigit,
        of(
            "(?<a>\\d{1,3})[:.,](?<b>\\d{1,3})(?!\\d|[:.]\\d)(?:[-–](?<c>\\d{1,3})(?![\\d:]))?",
            PairRules::isVerse,
            m ->
                Numbers.cardinal(m.number("a"))
                    + " , "
                    + Numbers.cardinal(m.number("b"))
                    + (m.has("c") ? " a " + Numbers.cardinal(m.number("c")) : "")),
        of(
            FIRST + ":(?=(?<b>\\d++)(?!:))",
            m -> !colon(m).isEmpty(),
            m -> first(m) + " " + colon(m)));
  }

  static ReadingRule others() {
    return ReadingRule.startingWith(
        Character::isDigit,
        of(
            "(?<a>\\d\\d?) ?[xX](?: (?=R\\$|\\d+,\\d\\d(?! ?[a-z]?m\\b| ?x))|(?=R\\$))",
            m -> times(m) + " de"),
        of(FIRST + " ?[xX×] ?(?=(?<b>\\d{1,5}))", m -> first(m) + " " + cross(m)),
        of(
            FIRST + "x(?= ?[-+=²³^])",
            m -> m.after(8).contains("=") || m.before(8).contains("="),
            m -> first(m) + " xis"),
        of("(?<a>\\d+,\\d+)x" + NumberRules.END, m -> first(m) + " vezes"),
        of(
            "(?<a>\\d{1,9}) ?[xX]" + NumberRules.END,
            m -> !m.text().contains(" ") || m.after(1).matches("(sem|s/|de|ao|por|no|na|mais|/).*"),
            PairRules::times),
        of(
            "(?<!\\d-)" + FIRST + "(?:-| ?– ?)(?=(?<b>" + Numbers.AMOUNT + ")(?!-\\d| ?=))",
            PairRules::isRange,
            m -> NumberRules.cardinal(m, m.group("a"), false) + " a"));
  }

  private static boolean isVerse(Match match) {
    boolean clock =
        match.after(1).matches("(h|hs|horas)\\b.*") || match.text().matches("0.*|.*:0.*");
    boolean marked =
        match.text().contains(":")
            || match
                .before(1)
                .matches(
                    "gn|lv|dt|sl|pv|ez|dn|mt|mc|lc|jo|rm|gl|ef|tg|salmos?|gênesis|êxodo|provérbios|romanos|coríntios|apocalipse");
    return Clue.SCRIPTURE.precedes(match, 1)
        && !match.before(1).matches(".*[,:-]")
        && !clock
        && marked
        && !match.after(1).startsWith("%");
  }

  private static String colon(Match match) {
    if (Clue.CLOCK.precedes(match, 1) && match.group("b").length() == 2) {
      return "";
    } else if (match.text().concat(match.group("b")).matches("(16|21|32|18|19,5|20):9|4:3")
        || match.group("b").matches("1[06]|[2-5]") && Clue.SHAPE.precedes(match, 3)) {
      return "por";
    } else if (Clue.RATIO.precedes(match, 4)) {
      return "para";
    }
    return match.group("b").length() == 1 && Clue.SPORT.precedes(match, 5) ? "a" : "";
  }

  private static String cross(Match match) {
    if (match.after(4).contains("=")
        || match.before(3).matches(".*(quanto (é|dá)|calcule|multipli).*")
        || match.after(2).matches("10[\\^²³⁴-⁹⁻].*")) {
      return "vezes";
    }
    boolean whole = match.group("a").matches("\\d{1,5}");
    boolean measured =
        match.after(2).matches("\\d+([,.]\\d.*| ?(x ?\\d|[cm]?m\\b|metros|px|pixels).*)")
            || match.before(1).endsWith("x");
    return whole && !measured && isScore(match) ? "a" : "por";
  }

  private static boolean isScore(Match match) {
    int larger = Math.max(match.number("a"), match.number("b"));
    if (Clue.SHAPE.precedes(match, 2) || Clue.PRESSURE.precedes(match, 4)) {
      return false;
    } else if (Clue.SPORT.isNear(match)) {
      return true;
    }
    boolean drive = match.text().concat(match.group("b")).matches("4[xX][24]|6[xX][246]");
    return larger <= LARGEST_GOALS && !drive && !Clue.SHAPE.isNear(match);
  }

  /** A range rises, but for a shortened year. A score may fall, and is read in the same way. */
  private static boolean isRange(Match match) {
    if (Clue.MODEL.precedes(match, 1) || Clue.ACT.precedes(match, 1)) {
      return false;
    }
    double from = Numbers.value(match.group("a"));
    boolean years = match.text().matches("(1\\d|20)\\d\\d\\D+") && match.group("b").length() == 2;
    return from < Numbers.value(match.group("b")) || from <= LARGEST_POINTS || years;
  }

  private static String first(Match match) {
    return Numbers.amount(match.group("a"), Gender.MASCULINE);
  }

  private static String times(Match match) {
    int count = match.number("a");
    return Numbers.cardinal(count, Gender.FEMININE) + (count == 1 ? " vez" : " vezes");
  }
}
