package marytts.language.ptbr.lexicon;

import java.util.HashMap;
import java.util.Map;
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
    Map<String, String> groupByWord = new HashMap<>();
    for (LexiconTable.Row row : load(name).rows()) {
      for (String word : row.cell(1).split(" ")) {
        if (groupByWord.put(word, row.cell(0)) != null) {
          throw row.error("'" + word + "' is listed twice");
        }
      }
    }
    return groupByWord;
  }
}
