package marytts.voicebuilder.voiceimport;

import java.io.IOException;
import java.util.SortedMap;
import java.util.TreeMap;
import marytts.tools.voiceimport.DatabaseLayout;

/**
 * Writes {@code prompt_allophones/} with no server. The host's label-feature aligners need a
 * component of this name and class.
 */
public final class AllophonesExtractor extends marytts.tools.voiceimport.AllophonesExtractor {
  @Override
  public SortedMap<String, String> getDefaultProps(DatabaseLayout layout) {
    db = layout;
    return new TreeMap<>();
  }

  @Override
  protected void initialiseComp() {
    // The host's own would read settings for its server.
  }

  @Override
  public boolean compute() throws IOException {
    Database database = new Database(db);
    database.forEach(
        database.basenamesWithText(),
        new LocalHost(database)::writeAllophones,
        "prompt_allophones");
    return true;
  }

  @Override
  public void generateAllophonesFile(String id) throws IOException {
    new LocalHost(new Database(db)).writeAllophones(id);
  }
}
