package marytts.language.es.internal.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marytts.language.common.internal.wording.UnitName;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.es.internal.grammar.ClosedClasses;
import marytts.language.es.internal.grammar.Genders;

/** Fractions, and the other things that two numbers with a slash between them can be. */
final class FractionRules {
  private static final String PART =
      "(?:[1-9]\\d{0,2}(?:\\.\\d{3}){1,2}|1(?:\\.\\d{3}){3}|[1-9]\\d{0,8})";
  private static final String END = "(?![\\d/]|[.,]\\d)";
  private static final String VULGAR = "[¼½¾⅐-⅞]";
  private static final int LARGEST_NAMED_NUMERATOR = 9;

  private final Counted counted;

  FractionRules(Counted counted) {
    this.counted = counted;
  }

  List<ReadingRule> rules() {
    String pair = "(?<top>\\d{1,4})/(?<bottom>" + PART + ")" + END;
    return List.of(
        of("(?<top>24|50)/(?<bottom>(?<=4/)7|(?<=0/)50)" + END, m -> linked(m, "")),
        of(
            "(?<top>[1-9])/(?<bottom>[3-9]|10) partes?\\b",
            m ->
                Cardinals.of(m.number("top"), Form.FEMININE)
                    + " "
                    + Ordinals.of(m.number("bottom"), Form.FEMININE)
                    + (m.number("top") > 1 ? "s partes" : " parte")),
        // Dos tazas y media: the noun stands between the whole and the half.
        of(
            "(?<whole>[1-9]\\d?)(?: y | |(?=½))(?:1/2|½) (?<noun>\\p{Ll}{2,}[ao])s\\b",
            m -> !ClosedClasses.contains(m.group("noun") + "s"),
            FractionRules::nounAndAHalf),
        of(pair, m -> Cue.LAW.precedes(m, 2), m -> linked(m, "barra")),
        of("(?<top>(?:19|20)\\d\\d)/(?<bottom>\\d\\d|\\d{4})" + END, m -> linked(m, "")),
        of(pair, m -> m.before(1).matches("curso|temporada|campaña|liga"), m -> linked(m, "")),
        of(pair, Cue.PAGE::precedes, m -> linked(m, "de")),
        of(
            "(?<top>" + Amount.ANY + ")/(?<bottom>5|10|100|[4-9]\\d)" + END,
            m -> Cue.SCORE.isNear(m) || m.group("top").contains(","),
            m -> linked(m, "sobre")),
        // Cada 6/8 horas offers a choice.
        of(
            "(?<top>\\d\\d?)/(?=\\d\\d? ?(?:h|horas|días|semanas|meses|años|minutos|min|personas)\\b)",
            m -> m.number("top") > 1 && !m.after(1).startsWith("4") || m.number("top") > 3,
            m -> Cardinals.of(m.number("top")) + " o"),
        of(
            "(?:(?<whole>\\d{1,3})(?: y | |(?="
                + VULGAR
                + ")))?"
                + "(?<fraction>\\d{1,3}[/⁄]"
                + PART
                + END
                + "|"
                + VULGAR
                + ")"
                + "(?: ?(?<unit>"
                + Units.MEASURE
                + ")"
                + QuantityRules.SYMBOL_END
                + ")?",
            m -> m.previous() != '/' && isFraction(m),
            this::fraction),
        of(pair, m -> m.previous() != '/', m -> linked(m, isProper(m) ? "sobre" : "barra")));
  }

  private static String nounAndAHalf(Match match) {
    String noun = match.group("noun");
    boolean feminine = Genders.isFeminine(List.of(noun));
    UnitName unit = new UnitName(noun, noun + "s", feminine, "");
    return Units.count(Amount.parse(match.group("whole")), "", unit)
        + (feminine ? " y media" : " y medio");
  }

  private static boolean isProper(Match match) {
    return match.number("top") <= Integer.parseInt(match.group("bottom").replace(".", ""))
        && !match.group("bottom").matches("(?:19|20)\\d\\d");
  }

  private static String linked(Match match, String link) {
    return Amount.parse(match.group("top")).read(Form.ALONE)
        + " "
        + link
        + " "
        + Amount.parse(match.group("bottom")).read(Form.ALONE);
  }

  /** The numerator and the denominator. */
  private static int[] terms(Match match) {
    String plain = Normalizer.normalize(match.group("fraction"), Normalizer.Form.NFKC);
    return Stream.of(plain.replace(".", "").split("[/⁄]")).mapToInt(Integer::parseInt).toArray();
  }

  private static boolean isFraction(Match match) {
    int[] terms = terms(match);
    return terms[0] > 0
        && terms[0] <= LARGEST_NAMED_NUMERATOR
        && (terms[0] < terms[1] || terms[1] <= 4 && terms[0] != terms[1] && !match.has("whole"))
        && Ordinals.part(terms[1]).isPresent();
  }

  private String fraction(Match match) {
    int[] terms = terms(match);
    Optional<UnitName> unit = Units.measure(match.group("unit"));
    Form form = unit.map(u -> Form.before(u.feminine())).orElseGet(() -> counted.bySingular(match));
    String part = Ordinals.part(terms[1]).orElseThrow();
    String parts = Cardinals.of(terms[0], Form.MASCULINE) + " " + part + (terms[0] > 1 ? "s" : "");
    boolean half = terms[0] == 1 && terms[1] == 2;
    if (half && (form != Form.ALONE || match.has("whole"))) {
      parts = form == Form.FEMININE ? "media" : "medio";
    }
    if (!match.has("whole")) {
      String link = half || form == Form.ALONE ? " " : " de ";
      return parts + link + unit.map(UnitName::singular).orElse("");
    }
    // Un metro y medio: the unit stands between the whole and the part.
    Amount whole = Amount.parse(match.group("whole"));
    return unit.map(u -> Units.count(whole, "", u))
            .orElseGet(() -> whole.read(form == Form.FEMININE ? form : Form.ALONE))
        + " y "
        + parts;
  }
}
