package marytts.language.common.internal.wording;

import java.util.Map;
import marytts.language.common.lexicon.LexiconTable;

/**
 * What a unit of measure or a currency is called.
 *
 * @param hundredth the name of a currency's small coin, or ""
 */
public record UnitName(String singular, String plural, boolean feminine, String hundredth) {
  /** The names by symbol, from rows of symbols, singular, plural, m or f, and any hundredth. */
  public static Map<String, UnitName> bySymbol(LexiconTable table) {
    return TableIndex.byWord(
        table,
        0,
        row -> new UnitName(row.cell(1), row.cell(2), row.cell(3).equals("f"), row.cellOr(4, "")));
  }
}
