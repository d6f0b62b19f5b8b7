package marytts.hsmm.engine;

import marytts.language.common.utterance.Utterance;

/**
 * One utterance on its way to sound, in three steps. A caller may change the result of a step
 * before it passes it to the next.
 */
public interface PreparedUtterance {
  /**
   * The length in frames of each of {@link Utterance#segments()}.
   *
   * @param rate the speaking rate: 1 is the speaker's own, 2 is twice as fast
   */
  int[] predictFrames(double rate);

  /** The F0 of each frame, 0 where it is unvoiced. A segment may have any length, zero included. */
  float[] predictF0Hz(int[] segmentFrames);

  /** The speech, which has exactly the samples of that many frames. */
  SampleStream render(int[] segmentFrames, float[] f0Hz);

  /** The speech as the voice itself would time and intone it. */
  default SampleStream render() {
    int[] frames = predictFrames(1);
    return render(frames, predictF0Hz(frames));
  }
}
