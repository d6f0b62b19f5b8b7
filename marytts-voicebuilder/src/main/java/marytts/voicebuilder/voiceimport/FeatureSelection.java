package marytts.voicebuilder.voiceimport;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import marytts.voicebuilder.packaging.AtomicFile;
import marytts.voicebuilder.work.Progress;

/**
 * Lists the language's features in {@code mary/features.txt}, with no window. It keeps a list that
 * exists.
 */
public final class FeatureSelection extends Component {
  @Override
  void run(Database database, Progress progress) throws IOException {
    Path list = database.featureList();
    if (Files.exists(list)) {
      progress.note("Kept " + list);
    } else {
      AtomicFile.writeText(
          list, String.join("\n", new LocalHost(database).discreteFeatures()) + "\n");
      progress.note("Wrote " + list);
    }
  }
}
