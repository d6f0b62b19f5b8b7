package marytts.voicebuilder.voiceimport;

import java.awt.HeadlessException;
import java.io.IOException;
import java.util.List;
import marytts.tools.voiceimport.VoiceImportComponent;
import marytts.voicebuilder.work.Progress;

/** Runs the whole chain, and fails at the first step that finds a problem. */
public final class AllSteps extends Component {
  private static final List<String> STEPS =
      List.of(
          "HsmmAligner",
          "AllophonesExtractor",
          "PhoneUnitLabelComputer",
          "HalfPhoneUnitLabelComputer",
          "TranscriptionAligner",
          "FeatureSelection",
          "PhoneUnitFeatureComputer",
          "HalfPhoneUnitFeatureComputer",
          "PhoneLabelFeatureAligner",
          "HalfPhoneLabelFeatureAligner",
          "HsmmTrainer",
          "HsmmPackager");

  @Override
  void run(Database database, Progress progress) throws IOException {
    List<String> unlisted = STEPS.stream().filter(step -> db.getComponent(step) == null).toList();
    if (!unlisted.isEmpty()) {
      throw new IOException("importMain.config lacks " + String.join(", ", unlisted));
    }
    for (String step : STEPS) {
      progress.note("Running " + step);
      if (!succeeds(db.getComponent(step))) {
        throw new IOException(step + " found problems, which it has listed above");
      }
    }
  }

  private static boolean succeeds(VoiceImportComponent step) throws IOException {
    try {
      return step.compute();
    } catch (HeadlessException e) {
      // The host's aligners ask in a window what to do about a problem.
      return false;
    } catch (Exception e) {
      throw new IOException(step.getName() + " failed: " + e.getMessage(), e);
    }
  }
}
