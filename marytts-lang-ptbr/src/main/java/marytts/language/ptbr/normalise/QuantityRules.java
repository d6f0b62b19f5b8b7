package marytts.language.ptbr.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.Map;
import marytts.language.common.internal.wording.TableIndex;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.ptbr.grammar.Gender;

/** Money and measures. */
final class QuantityRules {
  private static final String AMOUNT = "(?<amount>" + Numbers.AMOUNT + ")";
  private static final String END = NumberRules.END;
  private static final String SPOKEN_CURRENCY = "(?: (?:de )?(?:reais|dólares|euros)" + END + ")?";

  private static final int QUOTATION_WORDS = 40;
  private static final int LARGEST_INCHES = 120;

  private final Map<String, Unit> units = Unit.MEASURES;
  private final Map<String, Unit> currencies = Unit.load("currencies");
  private final ReadingRule rules;

  QuantityRules() {
    String currency = "(?<currency>" + TableIndex.anyOf(currencies.keySet()) + ")";
    String unit = TableIndex.anyOf(units.keySet());
    String from = "(?:(?<from>" + Numbers.AMOUNT + ")(?:-| ?– ?))?";
    String scale = "(?: ?(?<scale>" + Unit.SCALE + "|(?<=\\d)[kKMB]|MM)" + END + ")?";
    String per = "(?:/(?<per>" + unit + "|d|\\p{Ll}{3,})" + END + ")?";
    // R$ 2 a 3 milhões
    String span =
        "(?:(?<from>" + Numbers.AMOUNT + ")(?:-|–| a (?=[\\d,]+ " + Unit.SCALE + END + ")))?";
    rules =
        ReadingRule.startingWith(
            c -> true,
            of(
                currency
                    + "\\.? ?(?:(?<minus>[-–]) ?)?"
                    + span
                    + AMOUNT
                    + scale
                    + SPOKEN_CURRENCY
                    + per,
                m -> (m.has("minus") ? "menos " : "") + money(m)),
            unusual(per),
            of(from + AMOUNT + scale + " ?" + currency + "(?!\\p{L}| ?\\d)" + per, this::money),
            of(
                from
                    + AMOUNT
                    + "(?: ?(?<scale>"
                    + Unit.SCALE
                    + ")(?: de)?(?= ))? ?(?<unit>"
                    + unit
                    + ")"
                    + "(?:(?![\\p{L}\\d$]|['-]\\p{L})|(?=x\\d))"
                    + per
                    + "(?<until>[-–](?=\\d))?(?<by> ?[xX×] ?(?=\\d))?(?=(?<capital> \\p{Lu})?)",
                QuantityRules::isMeasure,
                this::measure),
            of(
                AMOUNT
                    + "(?<scale> ?(?:[mM]i|[bB]i|tri|MI|BI)|k|[KM](?= (?:de )?(?i:seguidores|inscritos|views|visualizações|curtidas|likes|reais|dólares|euros|usuários|pessoas|downloads)))"
                    + END,
                m -> Unit.scaled(m.group("amount"), m.group("scale").strip(), Gender.MASCULINE)),
            of(currency + "(?!\\p{L})", this::currencyName));
  }

  /** Amounts whose currency or unit is not written by its usual symbol. */
  private ReadingRule unusual(String per) {
    return ReadingRule.startingWith(
        c -> c == 'R' || Character.isDigit(c),
        of(
            "(?<amount>\\d{1,3})d" + END,
            m -> m.before(1).matches("por|há|após|cada|últimos"),
            m -> Numbers.counted(m.group("amount"), "dia", Gender.MASCULINE)),
        // Text messages have no dollar sign.
        of(
            "RS ?(?<amount>" + Numbers.WHOLE + ",\\d\\d)" + END,
            m -> price(m.group("amount"), currencies.get("R$"))),
        of(
            "(?<amount>"
                + Numbers.WHOLE
                + ",\\d\\d) (?<name>reais|real|dólares|dólar|euros?|libras?)"
                + END
                + per,
            this::namedMoney),
        of(
            "(?<amount>\\d)m(?<cm>\\d\\d)" + END,
            m ->
                units.get("m").count(m.group("amount"), "")
                    + " e "
                    + Numbers.cardinal(m.number("cm"))),
        of(
            AMOUNT + " ?(?:\"|'')(?![\\p{L}\\d])",
            QuantityRules::isInches,
            m -> units.get("pol").count(m.group("amount"), "")),
        of(
            AMOUNT + " ?A" + END,
            QuantityRules::isCurrent,
            m -> Numbers.counted(m.group("amount"), "ampere", Gender.MASCULINE)));
  }

  ReadingRule rules() {
    return rules;
  }

  /** A quotation mark that closes a quotation is no inch. */
  private static boolean isInches(Match match) {
    String before = match.before(QUOTATION_WORDS).replaceAll("(?<=\\d)\"", "");
    return match.text().endsWith("'")
        || before.chars().filter(c -> c == '"').count() % 2 == 0 && !isCutOff(match);
  }

  /** The end of a quotation that began in an earlier sentence. */
  private static boolean isCutOff(Match match) {
    return Numbers.value(match.group("amount")) > LARGEST_INCHES
        || match.after(2).matches(", (disse|diz|afirm|cont|explic|declar|complet).*");
  }

  private static boolean isCurrent(Match match) {
    return Clue.CURRENT.isNear(match) && !match.text().contains(" ")
        || match.before(1).matches("\\d+v[,/]?");
  }

  /** Some symbols are also words, or the letter of a flat or a class. */
  private static boolean isMeasure(Match match) {
    String unit = match.group("unit");
    boolean word =
        unit.equals("ha") && match.after(1).matches("\\d+|muito|pouco|anos|dias|um|uma|mais");
    boolean spoon =
        !unit.equals("c.") || match.after(2).matches("\\(?(de )?(sopa|chá|café|sobremesa).*");
    return !word && spoon && !(unit.matches("[LVW]") && Clue.SIZE_LABEL.precedes(match, 1));
  }

  private String namedMoney(Match match) {
    String name = match.group("name");
    Unit currency =
        currencies.values().stream()
            .filter(
                each -> name.equals(each.name().plural()) || name.equals(each.name().singular()))
            .findFirst()
            .orElseThrow();
    return price(match.group("amount"), currency) + per(match);
  }

  private String currencyName(Match match) {
    Unit currency = currencies.get(match.group("currency"));
    return match.before(1).matches("[dna]?o")
        ? currency.name().singular()
        : currency.name().plural();
  }

  private String money(Match match) {
    Unit currency = currencies.get(match.group("currency"));
    String amount = match.group("amount");
    String words =
        match.has("scale") ? currency.count(amount, match.group("scale")) : price(amount, currency);
    return from(match, currency) + words + per(match);
  }

  private static String price(String amount, Unit currency) {
    int mark = Numbers.decimalMark(amount);
    if (mark < 0 || amount.length() - mark > 3 || currency.name().hundredth().isEmpty()) {
      return currency.count(amount, "");
    }
    String whole = amount.substring(0, mark).replace(",", "");
    int cents = Integer.parseInt((amount.substring(mark + 1) + "0").substring(0, 2));
    if (cents == 0) {
      return currency.count(whole, "");
    }
    String change =
        Numbers.cardinal(cents) + " " + currency.name().hundredth() + (cents == 1 ? "" : "s");
    return whole.equals("0") ? change : currency.count(whole, "") + " e " + change;
  }

  private String measure(Match match) {
    Unit unit = units.get(match.group("unit"));
    String words = unit.count(match.group("amount"), match.group("scale"));
    String stop =
        match.text().endsWith(".") && (match.has("capital") || match.after(1).isEmpty())
            ? " ."
            : "";
    return from(match, unit)
        + words
        + per(match)
        + (match.has("until") ? " a" : "")
        + (match.has("by") ? " por" : "")
        + stop;
  }

  private static String from(Match match, Unit unit) {
    return match.has("from") ? Numbers.amount(match.group("from"), unit.gender()) + " a " : "";
  }

  private String per(Match match) {
    String per = match.group("per");
    Unit unit = units.get(per);
    return per.isEmpty()
        ? ""
        : " por "
            + (unit == null
                ? per.replaceFirst("^mes$", "mês").replaceFirst("^d$", "dia")
                : unit.name().singular());
  }
}
