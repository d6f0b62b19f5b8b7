package marytts.voicebuilder.voiceimport;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import marytts.tools.voiceimport.DatabaseLayout;
import marytts.voicebuilder.alignment.AlignedCorpus;
import marytts.voicebuilder.annotation.AlignmentFiles;
import marytts.voicebuilder.project.VoiceProject;
import marytts.voicebuilder.work.Progress;

/**
 * Writes {@code lab/}, in place of the EHMM labeller. A recording that is left out has no file. A
 * file that was corrected since the last run is kept, and those of another labeller are replaced.
 */
public final class HsmmAligner extends Component {
  @Override
  void run(Database database, Progress progress) throws IOException {
    Path folder = Path.of(db.getProp(DatabaseLayout.LABDIR));
    try (VoiceProject project = database.open(progress)) {
      database.labs().adoptUntil(FileTime.fromMillis(Long.MAX_VALUE));
      AlignedCorpus aligned = project.align(database.check(progress).usable(), database.checks());
      Map<String, String> texts =
          AlignmentFiles.labs(folder, db.getProp(DatabaseLayout.LABEXT))
              .texts(aligned.alignments(), aligned.features());
      database.labs().update(texts, database.basenames());
      database.listOnlyAligned();
      progress.note("Wrote " + aligned.alignments().size() + " label files to " + folder);
    }
  }
}
