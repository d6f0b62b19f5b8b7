package marytts.language.es.internal.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import marytts.language.common.internal.wording.Capitals;
import marytts.language.common.internal.wording.UnitName;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.es.internal.grammar.Genders;

/** Amounts of money, and amounts with a unit of measure. */
final class QuantityRules {
  /** A dot after a symbol is silent where the sentence plainly goes on: 2 kg. de patatas. */
  static final String SYMBOL_END = "(?![\\p{L}\\d])(?:\\.(?= [\\p{Ll}(]|[,;)/]))?";

  private static final String AMOUNT = "(?<amount>" + Amount.ANY + ")";
  private static final String SCALE =
      "(?: ?(?<scale>(?iu:(?:mil )?(?:m|b|tr)ill(?:ón|on|ones)|mill\\.?|mil|k)|MM?)(?!\\p{Ll}))?";
  private static final String PER = "(?: ?/ ?(?<per>" + Units.MEASURE + "(?![\\p{L}\\d])))?";

  /** Codes that are also words or other acronyms, as in COP 28, are money only after a number. */
  private static final Pattern NEVER_FIRST =
      Pattern.compile("(?iu)ars|bob|cad|cop|cup|mad|pen|ron|try|ves|\\p{L}{4,}\\.?");

  /** The same in lower case are plain words anywhere. */
  private static final Set<String> WORDS = Set.of("ron", "ves", "pen", "cup", "try", "mad", "bob");

  private QuantityRules() {}

  /** The rule for a sum that has its currency first. */
  static ReadingRule currencyFirst() {
    return of(
        "(?<![\\p{L}\\d])(?<unit>" + Units.CURRENCY + ") ?(?<minus>-)?" + AMOUNT + SCALE + PER,
        m -> !NEVER_FIRST.matcher(m.group("unit")).matches(),
        m -> (m.has("minus") ? "menos " : "") + money(m));
  }

  /** The rules for an amount that has its currency or its unit after it. */
  static List<ReadingRule> amountFirst() {
    return List.of(
        of(
            AMOUNT + SCALE + "(?: de)? ?(?<unit>" + Units.CURRENCY + ")(?!\\p{L})" + PER,
            m -> !WORDS.contains(m.group("unit").toLowerCase(Locale.ROOT)) || isCode(m),
            QuantityRules::money),
        of(
            AMOUNT + " ?(?<unit>" + Units.MEASURE + ")" + SYMBOL_END + PER,
            QuantityRules::isMeasure,
            m -> measure(m, "")),
        of(
            AMOUNT + SCALE + "(?: de)? (?<unit>" + Units.MEASURE + ")" + SYMBOL_END + PER,
            m -> m.has("scale") && isMeasure(m),
            m -> measure(m, m.group("scale"))),
        // 2,5M de visitas and 10k seguidores, but not 4K or a 10K.
        of(
            AMOUNT + " ?(?<scale>M|[kK]|mill\\.?)(?= \\p{Ll})",
            m -> Counted.precedesPlural(m) || isMillionsOf(m),
            QuantityRules::scaledCount));
  }

  private static boolean isCode(Match match) {
    return Capitals.isAllCapitals(match.group("unit"));
  }

  private static boolean isMillionsOf(Match match) {
    return !match.group("scale").equalsIgnoreCase("k") && match.after(1).equals("de");
  }

  private static String scaledCount(Match match) {
    Form form = Form.before(Genders.isFeminine(List.of(match.after(1))));
    String words = Units.scaled(Amount.parse(match.group("amount")), match.group("scale"), form);
    return Cardinals.endsInMillions(words) && !isMillionsOf(match) ? words + " de" : words;
  }

  /** Symbols that are also words or the letters of models need more than a number before them. */
  private static boolean isMeasure(Match match) {
    String before = match.before(1);
    return switch (match.group("unit")) {
      case "ha" ->
          match.next() != ' ' || match.after(1).matches("de|en|y|[(,].*|\\p{L}+[ai]das\\W*");
      case "A" -> Cue.ELECTRICITY.isNear(match);
      case "s" ->
          match.text().contains(" ") || !(before.matches("los|años") || Cue.LABEL.precedes(match));
      case "g" ->
          !match.text().matches("[345]g") || !before.matches("red|redes|el|cobertura|móvil");
      case "\"" ->
          match.sentence().chars().filter(c -> c == '"').count() % 2 == 1 && !isQuoted(match);
      case "'" ->
          !before.matches("el|del|minuto|min\\.?")
              && !match.before(20).matches("(?:.*\\W)?'.*")
              && !match.text().contains(" ");
      default -> !Character.isLetter(match.previous()) || "xX".indexOf(match.previous()) >= 0;
    };
  }

  private static boolean isQuoted(Match match) {
    return match.before(20).contains("\"") || match.text().contains(" ");
  }

  private static String money(Match match) {
    // Those who put the dollar sign first also part thousands with a comma.
    String written = match.group("amount");
    boolean english = match.text().matches("(?:US)?\\$ ?[1-9]\\d{0,2},\\d{3}");
    Amount amount = Amount.parse(english ? written.replace(",", "") : written);
    return Units.money(amount, match.group("scale"), Units.currency(match.group("unit")))
        + per(match);
  }

  private static String measure(Match match, String scale) {
    UnitName unit = Units.measure(match.group("unit")).orElseThrow();
    return Units.count(Amount.parse(match.group("amount")), scale, unit) + per(match);
  }

  private static String per(Match match) {
    return Units.measure(match.group("per")).map(unit -> " por " + unit.singular()).orElse("");
  }
}
