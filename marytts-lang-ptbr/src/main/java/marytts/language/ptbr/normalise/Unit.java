package marytts.language.ptbr.normalise;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.ptbr.grammar.Gender;
import marytts.language.ptbr.lexicon.Tables;

/**
 * A unit of measure or a currency.
 *
 * @param hundredth the name of a currency's small coin, or ""
 */
record Unit(String singular, String plural, Gender gender, String hundredth) {
  /** A word for thousands or millions after an amount, in full or cut short. */
  static final String SCALE = "(?i:(?:m|b|tr)ilh(?:ão|ões)|mil|mi|bi|tri)";

  /** The units of a table by each of their symbols. */
  static Map<String, Unit> load(String table) {
    Map<String, Unit> units = new HashMap<>();
    for (LexiconTable.Row row : Tables.load(table).rows()) {
      Gender gender = row.cell(3).equals("f") ? Gender.FEMININE : Gender.MASCULINE;
      for (String symbol : row.cell(0).split(" ")) {
        units.put(symbol, new Unit(row.cell(1), row.cell(2), gender, row.cellOr(4, "")));
      }
    }
    return units;
  }

  /** A regular expression for any of the symbols, the longest first. */
  static String anyOf(Map<String, Unit> units) {
    return units.keySet().stream()
        .sorted(Comparator.comparing(String::length).reversed())
        .map(Pattern::quote)
        .collect(Collectors.joining("|", "(?:", ")"));
  }

  /** The amount with its scale word, which may be "". */
  static String scaled(String amount, String scale, Gender gender) {
    char first = scale.isEmpty() ? ' ' : Character.toLowerCase(scale.charAt(0));
    if (first == ' ') {
      return Numbers.amount(amount.matches("0[1-9]") ? amount.substring(1) : amount, gender);
    } else if (first == 'k' || scale.equalsIgnoreCase("mil")) {
      return amount.equals("1") ? "mil" : Numbers.amount(amount, gender) + " mil";
    }
    // A scale that is written out keeps its number; 1,5 mi is singular by the norm.
    boolean one =
        scale.length() > 3 ? scale.matches("(?iu).*ão") : amount.matches("[01]([,.]\\d\\d?)?");
    String stem = first == 'm' ? " milh" : first == 'b' ? " bilh" : " trilh";
    return Numbers.amount(amount, Gender.MASCULINE) + stem + (one ? "ão" : "ões");
  }

  /** The amount, its scale word, and this unit in agreement. */
  String count(String amount, String scale) {
    String number = scaled(amount, scale, gender);
    boolean of = Numbers.endsInMillions(number) && !plural.startsWith("por ");
    boolean one = scale.isEmpty() && amount.matches("0?1");
    return number + (of ? " de " : " ") + (one ? singular : plural);
  }
}
