package marytts.voicebuilder.voiceimport;

import java.io.IOException;
import java.util.OptionalInt;
import marytts.hsmm.model.ModelWriter;
import marytts.hsmm.model.VoiceModel;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.hsmm.voice.VoiceInfo;
import marytts.voicebuilder.evaluation.ScoreTable;
import marytts.voicebuilder.packaging.AtomicFile;
import marytts.voicebuilder.project.VoiceProject;
import marytts.voicebuilder.report.BuildResult;
import marytts.voicebuilder.work.Progress;

/** Trains a voice, and writes its model and report to {@code hsmm/}. */
public final class HsmmTrainer extends Component {
  private static final String HOLD_OUT = "HsmmTrainer.holdOut";

  @Override
  protected void setupHelp() {
    super.setupHelp();
    props2Help.put(HOLD_OUT, "how many recordings to score on and not train on");
  }

  @Override
  void run(Database database, Progress progress) throws IOException {
    VoiceInfo info = database.voice(database.language(), db.getSamplingRate());
    OptionalInt holdOut = holdOut();
    try (VoiceProject project = database.open(progress)) {
      BuildResult result = project.train(database.check(progress), holdOut, database.checks());
      VoiceModel model = result.voice().model();
      byte[] bytes = ModelWriter.toBytes(model);
      AtomicFile.writeBytes(database.modelFile(), bytes);
      project.writeOutputs(result, info, new HsmmEngine(model));
      ScoreTable.lines(result.scores()).forEach(progress::note);
      progress.note("Report: " + project.report());
    }
  }

  private OptionalInt holdOut() {
    String value = props == null ? "" : props.getOrDefault(HOLD_OUT, "").strip();
    if (!value.matches("\\d{0,9}")) {
      throw new IllegalArgumentException(HOLD_OUT + " must be a count, not '" + value + "'");
    }
    return value.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(value));
  }
}
