package marytts.language.es.internal.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.List;
import java.util.Locale;
import marytts.language.common.internal.wording.UnitName;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;

/** Ordinals, and the degrees that are typed with the same little circle. */
final class OrdinalRules {
  private static final String NUMBER = "(?<number>[1-9]\\d{0,2}[. ]\\d{3}|\\d{1,6})";
  private static final String END = "(?![\\p{Ll}])";

  private static final String SCHOOL_YEAR =
      "(?:de )?(?:la )?(?:eso|bach|primaria|infantil|carrera|fp|curso).*";

  /** With nothing to tell them apart, a larger number is taken for degrees. */
  private static final int LARGEST_USUAL_ORDINAL = 20;

  private final Counted counted;

  OrdinalRules(Counted counted) {
    this.counted = counted;
  }

  List<ReadingRule> rules() {
    return List.of(
        of(
            "(?<amount>" + Amount.ANY + ") ?(?<sign>[º°])(?: ?(?<scale>[CFcf])(?![\\p{L}\\d]))?",
            this::isDegrees,
            OrdinalRules::degrees),
        of(NUMBER + "\\.?(?:ᵉʳ|er|ER)(?!\\p{L})", m -> Ordinals.of(number(m), Form.MASCULINE)),
        of(
            NUMBER + "\\.?(?: ?ª|ᵃ|(?:e?r|n?d|t|m|v|n)a)(?<plural>[sˢ])?" + END,
            m -> plural(m, Ordinals.of(number(m), Form.FEMININE))),
        of(
            NUMBER + "\\.?(?: ?º|[°ᵒ]|(?:e?r|n?d|t|m|v|n)o)(?<plural>[sˢ])?" + END,
            m -> plural(m, Ordinals.of(number(m), m.has("plural") ? Form.ALONE : masculine(m)))),
        // 2a edición and 3o de ESO, typed where the raised letters are hard to find.
        of(
            "(?<number>[1-9]\\d?)\\.?a(?= )",
            m -> counted.bySingular(m) == Form.FEMININE || m.before(1).equals("la"),
            m -> Ordinals.of(number(m), Form.FEMININE)),
        of("(?<number>[1-9]\\d?)\\.?o(?= \\p{L})", m -> Ordinals.of(number(m), masculine(m))));
  }

  private Form masculine(Match match) {
    boolean side = match.after(1).matches("(?:iz|dc|dr|der|ext|int|centro).*");
    boolean afterNoun = side || Cue.LABEL.precedes(match);
    return !afterNoun && counted.bySingular(match) == Form.MASCULINE ? Form.MASCULINE : Form.ALONE;
  }

  private boolean isDegrees(Match match) {
    String amount = match.group("amount");
    if (!amount.matches("[1-9]\\d{0,2}")
        || match.previous() == '-' && !match.before(1).matches(".*\\d.?-")) {
      return !amount.matches("\\d\\.\\d{3}") || match.has("scale");
    }
    boolean small = Integer.parseInt(amount) <= LARGEST_USUAL_ORDINAL;
    if (match.has("scale")) {
      // The flat 3º C and the class 2ºC have a letter, not a scale.
      boolean door = match.group("sign").equals("º") && amount.length() == 1;
      return !door || Cue.DEGREES.isNear(match) || match.before(1).matches("a|de|los|hace|y|entre");
    }
    return isDegreesByContext(match, small);
  }

  private boolean isDegreesByContext(Match match, boolean small) {
    if (match.before(1).matches("el|del|al|su|un|mi") || match.after(3).matches(SCHOOL_YEAR)) {
      return false;
    } else if (Cue.DEGREES.isNear(match) || match.after(1).matches("\\d+['′].*|bajo")) {
      return true;
    }
    boolean ranks =
        counted.bySingular(match) == Form.MASCULINE || small && match.after(1).equals("de");
    return !ranks && (!small || match.group("sign").equals("°"));
  }

  private static String degrees(Match match) {
    UnitName unit =
        Units.measure("°" + match.group("scale").toUpperCase(Locale.ROOT)).orElseThrow();
    return Units.count(Amount.parse(match.group("amount")), "", unit);
  }

  private static int number(Match match) {
    return Integer.parseInt(match.group("number").replaceAll("\\D", ""));
  }

  private static String plural(Match match, String ordinal) {
    return match.has("plural") ? ordinal.replace(" ", "s ") + "s" : ordinal;
  }
}
