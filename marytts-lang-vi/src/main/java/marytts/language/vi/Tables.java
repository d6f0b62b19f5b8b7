package marytts.language.vi;

import java.util.Map;
import marytts.language.common.lexicon.LexiconTable;

/** Opens the editable tables of {@code lexicon/vi}. */
final class Tables {
  private Tables() {}

  static LexiconTable load(String name) {
    return LexiconTable.load(Tables.class, "lexicon/" + name + ".tsv");
  }

  static Map<String, String> map(String name) {
    return load(name).toMap();
  }
}
