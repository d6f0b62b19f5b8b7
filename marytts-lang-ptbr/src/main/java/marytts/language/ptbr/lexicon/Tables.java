package marytts.language.ptbr.lexicon;

import java.util.Map;
import marytts.language.common.internal.wording.TableIndex;
import marytts.language.common.lexicon.LexiconTable;

/** Opens the editable tables of {@code lexicon/pt_BR}. */
public final class Tables {
  private Tables() {}

  /** The table in the file of this name, less its {@code .tsv}. */
  public static LexiconTable load(String name) {
    return LexiconTable.load(Tables.class, name + ".tsv");
  }

  /** The group of each word, from rows of a group's name and its words parted by spaces. */
  public static Map<String, String> groups(String name) {
    return TableIndex.groups(load(name));
  }
}
