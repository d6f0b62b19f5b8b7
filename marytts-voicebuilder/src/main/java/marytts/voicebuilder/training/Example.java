package marytts.voicebuilder.training;

import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.analysis.Features;

/**
 * One utterance to learn from.
 *
 * @param contexts the context of each segment
 * @param f0Hz the F0 to learn, which may have been corrected since analysis
 */
public record Example(Alignment alignment, short[][] contexts, float[] f0Hz, FeatureStore store) {
  /** Reads the features from disk: a corpus's do not have to fit in memory. */
  public Features features() {
    return store.get(alignment.recording()).withF0(f0Hz);
  }

  /** The same utterance with other state boundaries. */
  public Example withStateFrames(int[] stateFrames) {
    return new Example(alignment.withStateFrames(stateFrames), contexts, f0Hz, store);
  }
}
