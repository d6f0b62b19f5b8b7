package marytts.voicebuilder.alignment;

import marytts.hsmm.generation.Timeline;
import marytts.language.common.utterance.Utterance;
import marytts.voicebuilder.corpus.Recording;

/**
 * A recording as it was really spoken: an utterance with the speaker's own pauses, and the frames
 * of each state, counted in the recording's {@link marytts.voicebuilder.analysis.Take}.
 */
public record Alignment(Recording recording, Utterance utterance, int[] stateFrames) {
  /** The segments with their times. */
  public Timeline timeline() {
    return new Timeline(utterance.segments(), stateFrames);
  }

  /** The same utterance with other state boundaries. */
  public Alignment withStateFrames(int[] replacement) {
    return new Alignment(recording, utterance, replacement);
  }
}
