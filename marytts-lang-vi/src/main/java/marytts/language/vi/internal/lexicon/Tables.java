package marytts.language.vi.internal.lexicon;

import java.util.Map;
import marytts.language.common.internal.wording.TableIndex;
import marytts.language.common.lexicon.LexiconTable;

/** Opens the editable tables of {@code lexicon/vi}. */
public final class Tables {
  private Tables() {}

  public static LexiconTable load(String name) {
    return LexiconTable.load(Tables.class, "/marytts/language/vi/lexicon/" + name + ".tsv");
  }

  /** The words for each form, from a table whose first cells list forms parted by spaces. */
  public static Map<String, String> byForm(String name) {
    return TableIndex.byWord(load(name), 0, row -> row.cell(1));
  }

  public static Map<String, String> map(String name) {
    return load(name).toMap();
  }
}
