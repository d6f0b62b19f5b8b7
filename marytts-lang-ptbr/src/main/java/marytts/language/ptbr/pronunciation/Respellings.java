package marytts.language.ptbr.pronunciation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import marytts.language.ptbr.lexicon.Tables;

/** The words that rules and model cannot be trusted with, each with a regular spelling. */
record Respellings(Map<String, String> byWord) {
  private static final int SHORTEST_SINGULAR = 3;

  static Respellings load() {
    Map<String, String> byWord = new HashMap<>(Tables.load("loanwords").toMap());
    // These give the plurals of homographs, which are nouns.
    Tables.load("homographs").rows().forEach(row -> byWord.put(row.cell(0), row.cell(1)));
    byWord.putAll(Tables.load("exceptions").toMap());
    return new Respellings(byWord);
  }

  /** The respelling of a word or, failing that, the plural of its singular's. */
  Optional<String> find(String word) {
    String found = byWord.get(word);
    if (found == null && word.length() > SHORTEST_SINGULAR && word.endsWith("s")) {
      String singular = byWord.get(word.substring(0, word.length() - 1));
      return Optional.ofNullable(singular == null ? null : singular.concat("s"));
    }
    return Optional.ofNullable(found);
  }
}
