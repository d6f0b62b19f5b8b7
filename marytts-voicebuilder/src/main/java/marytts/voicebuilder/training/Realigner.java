package marytts.voicebuilder.training;

import java.util.Arrays;
import java.util.List;
import marytts.hsmm.label.ContextLabels;
import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.VoiceModel;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.analysis.Features;
import marytts.voicebuilder.statistics.Density;
import marytts.voicebuilder.statistics.Observations;

/**
 * Moves a rough alignment to where a finished voice's spectra and state durations would have it.
 */
public final class Realigner {
  private static final int BAND_FRAMES = 10;

  private Realigner() {}

  /** The same utterance with better state boundaries. */
  public static Alignment refine(
      Alignment rough, Features features, VoiceModel model, ContextLabels labels) {
    short[][] contexts = labels.contexts(rough.utterance());
    Density[] states =
        Arrays.stream(model.streams().get(Stream.SPECTRUM).states(contexts))
            .map(
                gaussian ->
                    Density.of(gaussian, new double[Stream.WINDOWS], new double[Stream.WINDOWS]))
            .toArray(Density[]::new);
    float[][] observations =
        Observations.of(features, Stream.SPECTRUM, model.format().size(Stream.SPECTRUM));
    StateScores scores =
        new StateScores(
            List.of(new StateScores.StreamScores(observations, states)),
            Arrays.stream(contexts).map(model.durations()::find).toArray(Gaussian[]::new));
    return rough.withStateFrames(
        new SemiMarkovLattice(scores, rough.stateFrames(), BAND_FRAMES).occupancy().stateFrames());
  }
}
