package marytts.voicebuilder.voiceimport;

import java.io.IOException;
import java.nio.file.Path;
import marytts.tools.voiceimport.DatabaseLayout;
import marytts.voicebuilder.alignment.AlignedCorpus;
import marytts.voicebuilder.annotation.AlignmentFiles;
import marytts.voicebuilder.project.VoiceProject;
import marytts.voicebuilder.work.Progress;

/** Writes {@code lab/}, in place of the EHMM labeller. A recording that is left out has no file. */
public final class HsmmAligner extends Component {
  @Override
  void run(Database database, Progress progress) throws IOException {
    Path folder = Path.of(db.getProp(DatabaseLayout.LABDIR));
    try (VoiceProject project = database.open(progress)) {
      AlignedCorpus aligned = project.align(database.check(progress).usable());
      AlignmentFiles labs = AlignmentFiles.labs(folder, db.getProp(DatabaseLayout.LABEXT));
      labs.remove(database.basenames());
      labs.write(aligned.alignments(), aligned.features());
      progress.note("Wrote " + aligned.alignments().size() + " label files to " + folder);
    }
  }
}
