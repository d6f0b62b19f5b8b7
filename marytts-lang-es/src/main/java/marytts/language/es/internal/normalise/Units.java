package marytts.language.es.internal.normalise;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import marytts.language.common.internal.wording.TableIndex;
import marytts.language.common.internal.wording.UnitName;
import marytts.language.es.internal.lexicon.Tables;

/** The units of measure and the currencies, and how an amount of one is said. */
final class Units {
  private static final Map<String, UnitName> MEASURES = UnitName.bySymbol(Tables.load("units"));
  private static final Map<String, UnitName> CURRENCIES =
      UnitName.bySymbol(Tables.load("currencies"));

  /** A regular expression for the symbol of any measure. */
  static final String MEASURE = TableIndex.anyOf(MEASURES.keySet());

  /** A regular expression for the sign, code or name of any currency, in either case. */
  static final String CURRENCY = "(?i:" + TableIndex.anyOf(CURRENCIES.keySet()) + ")";

  private Units() {}

  static Optional<UnitName> measure(String symbol) {
    return Optional.ofNullable(MEASURES.get(symbol));
  }

  /** The currency for text that fits {@link #CURRENCY}. */
  static UnitName currency(String symbol) {
    return CURRENCIES.get(symbol.toUpperCase(Locale.ROOT));
  }

  /**
   * An amount with any scale word, which may be cut short: 2 mil, 2k, 1,5 M, 3 mill., 2 billones.
   */
  static String scaled(Amount amount, String scale, Form form) {
    String word = scale.toLowerCase(Locale.ROOT);
    if (word.isEmpty()) {
      return amount.read(form);
    } else if (word.equals("k") || word.equals("mil")) {
      Form beforeMil = form == Form.ALONE ? Form.MASCULINE : form;
      return amount.isOne() ? "mil" : amount.read(beforeMil) + " mil";
    }
    String millions = amount.isOne() ? "millón" : "millones";
    return amount.read(Form.MASCULINE) + " " + (word.matches(".*ll[oó]n.*") ? word : millions);
  }

  /** An amount, any scale word, and the unit, all in agreement. */
  static String count(Amount amount, String scale, UnitName unit) {
    if (unit.plural().startsWith("por ")) {
      // Veintiuno por ciento: the number stands before no noun.
      String share = scaled(amount, scale, Form.ALONE) + " " + unit.plural();
      return share.equals("cien por ciento") ? "cien por cien" : share;
    }
    String number = scaled(amount, scale, Form.before(unit.feminine()));
    String name = amount.isOne() && scale.isEmpty() ? unit.singular() : unit.plural();
    return number + (Cardinals.endsInMillions(number) ? " de " : " ") + name;
  }

  /** A sum of money, with its cents counted apart: tres euros con veinte céntimos. */
  static String money(Amount amount, String scale, UnitName currency) {
    String decimals = amount.decimals();
    if (decimals.isEmpty() || decimals.length() > 2 || !scale.isEmpty()) {
      return count(amount, scale, currency);
    }
    int cents = Integer.parseInt((decimals + "0").substring(0, 2));
    String whole = count(new Amount(amount.whole(), "", ""), "", currency);
    if (cents == 0 || currency.hundredth().isEmpty()) {
      return cents == 0 ? whole : count(amount, "", currency);
    }
    String coins =
        Cardinals.of(cents, Form.MASCULINE) + " " + currency.hundredth() + (cents == 1 ? "" : "s");
    return amount.whole().equals("0") ? coins : whole + " con " + coins;
  }
}
