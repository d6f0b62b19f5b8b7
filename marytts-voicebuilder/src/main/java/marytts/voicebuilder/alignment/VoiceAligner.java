package marytts.voicebuilder.alignment;

import static marytts.hsmm.model.Stream.STATES;

import java.util.Arrays;
import java.util.Optional;
import marytts.hsmm.label.ContextLabels;
import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.VoiceModel;
import marytts.voicebuilder.analysis.Features;
import marytts.voicebuilder.internal.matching.Emissions;

/** Aligns recordings that a voice was not trained on, with the voice's own spectral model. */
public final class VoiceAligner {
  private final VoiceModel model;
  private final ContextLabels labels;

  /** An aligner for recordings of the voice's speaker. */
  public VoiceAligner(VoiceModel model, ContextLabels labels) {
    this.model = model;
    this.labels = labels;
  }

  /** The alignment, or nothing if the recording is too short for its text. */
  public Optional<Alignment> align(Script script, Features features) {
    Network network = new Network(script);
    Gaussian[] states =
        model.streams().get(Stream.SPECTRUM).states(labels.contexts(script.utterance()));
    int[] columns = new int[network.states()];
    for (int s = 0; s < columns.length; s++) {
      Network.Slot slot = network.slotOf(s);
      int state = s % STATES;
      // A pause dies away like the last silence, and ends like the first.
      int pauseColumn = state <= STATES / 2 ? states.length - STATES + state : state;
      columns[s] = slot.isPause() ? pauseColumn : slot.segment() * STATES + state;
    }
    float[][] scores = new Emissions(Arrays.asList(states)).score(Emissions.observe(features));
    Fit fit = Fit.of(network, columns, scores);
    return fit.exists() ? Optional.of(network.alignment(fit.networkFrames())) : Optional.empty();
  }
}
