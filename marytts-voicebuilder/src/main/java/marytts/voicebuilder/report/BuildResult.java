package marytts.voicebuilder.report;

import java.util.List;
import marytts.voicebuilder.TrainedVoice;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.alignment.Suspect;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.corpus.Problem;
import marytts.voicebuilder.evaluation.Score;
import marytts.voicebuilder.training.Example;

/**
 * A trained voice and all that was found out on the way.
 *
 * @param alignmentPasses empty if the alignment was that of an earlier run
 * @param setAside the recordings that were scored and not trained on, as the voice aligns them
 */
public record BuildResult(
    TrainedVoice voice,
    FeatureStore features,
    List<Problem> problems,
    List<Suspect> suspects,
    List<Pass> alignmentPasses,
    List<Pass> trainingPasses,
    List<Alignment> setAside,
    List<Score> scores) {

  /** The recordings that were trained on. */
  public List<Alignment> trainedOn() {
    return voice.examples().stream().map(Example::alignment).toList();
  }
}
