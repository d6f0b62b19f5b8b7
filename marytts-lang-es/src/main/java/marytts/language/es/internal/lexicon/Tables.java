package marytts.language.es.internal.lexicon;

import java.util.Map;
import marytts.language.common.internal.wording.TableIndex;
import marytts.language.common.lexicon.LexiconTable;

/** Opens the editable tables of {@code lexicon/es_ES}. */
public final class Tables {
  private Tables() {}

  /** The table whose file has this name and the ending {@code .tsv}. */
  public static LexiconTable load(String name) {
    return LexiconTable.load(Tables.class, name.concat(".tsv"));
  }

  /** For a table of groups and their words, the group of each word. */
  public static Map<String, String> groups(String name) {
    return TableIndex.groups(load(name));
  }

  /** For a table of forms and what is said for them, what is said for each form. */
  public static Map<String, String> readings(String name) {
    return TableIndex.byWord(load(name), 0, row -> row.cell(1));
  }
}
