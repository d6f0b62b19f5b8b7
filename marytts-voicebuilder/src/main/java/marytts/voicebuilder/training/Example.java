package marytts.voicebuilder.training;

import java.util.Arrays;
import marytts.hsmm.label.ContextLabels;
import marytts.language.common.utterance.Utterance;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.analysis.Features;
import marytts.voicebuilder.internal.tunes.LastWord;

/**
 * One utterance to learn from.
 *
 * @param contexts the context of each segment
 * @param lastWordAlone the contexts that the phones of the last word would have if said alone
 * @param f0Hz the F0 to learn, which may have been corrected since analysis
 */
public record Example(
    Alignment alignment,
    short[][] contexts,
    short[][] lastWordAlone,
    float[] f0Hz,
    FeatureStore store) {
  /** Finds the contexts of an aligned recording. */
  public static Example of(
      Alignment alignment, ContextLabels labels, float[] f0Hz, FeatureStore store) {
    Utterance utterance = alignment.utterance();
    short[][] alone = labels.contexts(LastWord.alone(utterance));
    return new Example(
        alignment,
        labels.contexts(utterance),
        Arrays.copyOfRange(alone, 1, alone.length - 1),
        f0Hz,
        store);
  }

  /** Reads the features from disk: a corpus's do not have to fit in memory. */
  public Features features() {
    return store.get(alignment.recording()).withF0(f0Hz);
  }

  /** The same utterance with other state boundaries. */
  public Example withStateFrames(int[] stateFrames) {
    return new Example(
        alignment.withStateFrames(stateFrames), contexts, lastWordAlone, f0Hz, store);
  }
}
