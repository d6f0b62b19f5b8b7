package marytts.language.vi.internal.lexicon;

import java.util.Map;
import marytts.language.common.lexicon.LexiconTable;

/** Opens the editable tables of {@code lexicon/vi}. */
public final class Tables {
  private Tables() {}

  public static LexiconTable load(String name) {
    return LexiconTable.load(Tables.class, "/marytts/language/vi/lexicon/" + name + ".tsv");
  }

  public static Map<String, String> map(String name) {
    return load(name).toMap();
  }
}
