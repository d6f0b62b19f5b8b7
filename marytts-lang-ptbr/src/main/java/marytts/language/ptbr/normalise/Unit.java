package marytts.language.ptbr.normalise;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import marytts.language.common.internal.wording.UnitName;
import marytts.language.ptbr.grammar.Gender;
import marytts.language.ptbr.lexicon.Tables;

/** A unit of measure or a currency, which agrees with its amount. */
record Unit(UnitName name) {
  /** A word for thousands or millions after an amount, in full or cut short. */
  static final String SCALE = "(?i:(?:m|b|tr)ilh(?:ão|ões)|mil|mi|bi|tri|mln|bln)";

  /** The units of measure by each of their symbols. */
  static final Map<String, Unit> MEASURES = load("units");

  private static final Set<String> LOWER_CASE_SYMBOLS =
      MEASURES.keySet().stream()
          .map(symbol -> symbol.toLowerCase(Locale.ROOT))
          .collect(Collectors.toSet());

  /** Whether lower-case text is the symbol of a unit, with or without a mark after it. */
  static boolean isSymbol(String text) {
    return LOWER_CASE_SYMBOLS.contains(text.replaceFirst("[.,;:!?)]+$", ""));
  }

  /** The units of a table by each of their symbols. */
  static Map<String, Unit> load(String table) {
    Map<String, Unit> units = new HashMap<>();
    UnitName.bySymbol(Tables.load(table))
        .forEach((symbol, name) -> units.put(symbol, new Unit(name)));
    return units;
  }

  Gender gender() {
    return name.feminine() ? Gender.FEMININE : Gender.MASCULINE;
  }

  /** The amount with its scale word, which may be "". */
  static String scaled(String amount, String scale, Gender gender) {
    char first = scale.isEmpty() ? ' ' : Character.toLowerCase(scale.charAt(0));
    if (first == ' ') {
      return Numbers.amount(amount.replaceFirst("^0(?=[1-9]$)|,00$", ""), gender);
    } else if (first == 'k' || scale.equalsIgnoreCase("mil")) {
      return amount.equals("1") ? "mil" : Numbers.amount(amount, gender) + " mil";
    }
    // A scale that is written out keeps its number; 1,5 mi is singular by the norm.
    boolean one =
        scale.length() > 3 ? scale.matches("(?iu).*ão") : amount.matches("[01](,\\d+|\\.\\d\\d?)?");
    String stem = first == 'm' ? " milh" : first == 'b' ? " bilh" : " trilh";
    return Numbers.amount(amount, Gender.MASCULINE) + stem + (one ? "ão" : "ões");
  }

  /** The amount, its scale word, and this unit in agreement. */
  String count(String amount, String scale) {
    String number = scaled(amount, scale, gender());
    boolean of = Numbers.endsInMillions(number) && !name.plural().startsWith("por ");
    boolean one = scale.isEmpty() && amount.matches("0?1(,00)?");
    return number + (of ? " de " : " ") + (one ? name.singular() : name.plural());
  }
}
