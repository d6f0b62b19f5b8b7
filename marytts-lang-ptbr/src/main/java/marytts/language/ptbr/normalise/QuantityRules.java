package marytts.language.ptbr.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.Map;
import marytts.language.common.internal.wording.TableIndex;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.ptbr.grammar.Gender;
import marytts.language.ptbr.lexicon.Letters;

/** Money and measures. */
final class QuantityRules {
  private static final String AMOUNT = "(?<amount>" + Numbers.AMOUNT + ")";
  private static final String END = NumberRules.END;
  private static final String SPOKEN_CURRENCY = "(?: (?:de )?(?:reais|dólares|euros)" + END + ")?";

  private final Map<String, Unit> units = Unit.load("units");
  private final Map<String, Unit> currencies = Unit.load("currencies");
  private final ReadingRule rules;

  QuantityRules() {
    String currency = "(?<currency>" + TableIndex.anyOf(currencies.keySet()) + ")";
    String unit = TableIndex.anyOf(units.keySet());
    String from = "(?:(?<from>" + Numbers.AMOUNT + ")(?:-| ?– ?))?";
    String scale = "(?: ?(?<scale>" + Unit.SCALE + "|(?<=\\d)[kKMB])" + END + ")?";
    String per = "(?:/(?<per>" + unit + "|\\p{L}{3,})" + END + ")?";
    // R$ 2 a 3 milhões
    String span =
        "(?:(?<from>" + Numbers.AMOUNT + ")(?:-|–| a (?=[\\d,]+ " + Unit.SCALE + END + ")))?";
    rules =
        ReadingRule.startingWith(
            c -> true,
            of(
                currency + " ?(?<minus>-)?" + span + AMOUNT + scale + SPOKEN_CURRENCY + per,
                m -> (m.has("minus") ? "menos " : "") + money(m)),
            of(from + AMOUNT + scale + " ?" + currency + "(?!\\p{L}| ?\\d)" + per, this::money),
            of(
                from
                    + AMOUNT
                    + "(?: ?(?<scale>"
                    + Unit.SCALE
                    + ")(?: de)?(?= ))? ?(?<unit>"
                    + unit
                    + ")"
                    + "(?![\\p{L}\\d$]|['-]\\p{L})"
                    + per
                    + "(?<until>[-–](?=\\d))?",
                this::measure),
            of(
                AMOUNT + "(?<scale> ?(?:mi|bi|tri)|k)" + END,
                m -> Unit.scaled(m.group("amount"), m.group("scale").strip(), Gender.MASCULINE)),
            of(currency + "(?!\\p{L})", this::currencyName));
  }

  ReadingRule rules() {
    return rules;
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
    String whole = amount.substring(0, mark);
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
    return from(match, unit) + words + per(match) + (match.has("until") ? " a" : "");
  }

  private static String from(Match match, Unit unit) {
    return match.has("from") ? Numbers.amount(match.group("from"), unit.gender()) + " a " : "";
  }

  private String per(Match match) {
    String per = match.group("per");
    Unit unit = units.get(per);
    return per.isEmpty()
        ? ""
        : " por " + (unit == null ? Letters.fold(per) : unit.name().singular());
  }
}
