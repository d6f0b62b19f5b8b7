package marytts.voicebuilder.pitchmark;

import marytts.language.common.utterance.Glottalization;

/**
 * The voiced phones of a syllable with a glottalized tone.
 *
 * @param endFrame the first frame after them
 */
public record GlottalSpan(int startFrame, int endFrame, Glottalization glottalization) {
  /** Refuses a span that starts before the recording or ends before it starts. */
  public GlottalSpan {
    if (startFrame < 0 || endFrame < startFrame) {
      throw new IllegalArgumentException("no span from frame " + startFrame + " to " + endFrame);
    }
  }
}
