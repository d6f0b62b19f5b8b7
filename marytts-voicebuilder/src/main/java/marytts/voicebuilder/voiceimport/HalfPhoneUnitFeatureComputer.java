package marytts.voicebuilder.voiceimport;

import java.io.IOException;
import java.util.SortedMap;
import java.util.TreeMap;
import marytts.tools.voiceimport.DatabaseLayout;

/**
 * Writes {@code halfphonefeatures/} with no server. The host's label-feature aligners need a
 * component of this name and class.
 */
public final class HalfPhoneUnitFeatureComputer
    extends marytts.tools.voiceimport.HalfPhoneUnitFeatureComputer {
  @Override
  public SortedMap<String, String> getDefaultProps(DatabaseLayout layout) {
    db = layout;
    return new TreeMap<>();
  }

  @Override
  protected void initialiseComp() {
    new Database(db).listOnlyAligned();
  }

  @Override
  public boolean compute() throws IOException {
    Database database = new Database(db);
    database.forEach(
        database.listed(), new LocalHost(database)::writeHalfPhoneFeatures, "halfphonefeatures");
    return true;
  }

  @Override
  public void computeFeaturesFor(String id) throws IOException {
    new LocalHost(new Database(db)).writeHalfPhoneFeatures(id);
  }
}
