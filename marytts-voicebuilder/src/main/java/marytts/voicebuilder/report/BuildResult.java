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

  /** What to expect of the voice, in a sentence. */
  public String summary() {
    return verdict().summary();
  }

  Verdict verdict() {
    return Verdict.of(
        problems,
        suspects.size(),
        voice.examples().size() + setAside.size(),
        minutes(),
        new Coverage(voice.model().language().phoneSet(), trainedOn()).rarePhones());
  }

  /** How much speech was trained on. */
  double minutes() {
    return trainedOn().stream().mapToLong(a -> a.timeline().frames()).sum()
        * features.format().frameSeconds()
        / 60;
  }

  /** The recordings that were trained on. */
  public List<Alignment> trainedOn() {
    return voice.examples().stream().map(Example::alignment).toList();
  }
}
