package marytts.hsmm.prosody;

/**
 * The host's effects that act on the voice and not on its sound.
 *
 * @param durationScale {@code Rate}: multiplies every duration
 * @param f0RangeScale {@code F0Scale}: multiplies F0's distance from its mean
 * @param f0AddHz {@code F0Add}
 */
public record VoiceEffects(double durationScale, double f0RangeScale, double f0AddHz) {
  /** Changes nothing. */
  public static final VoiceEffects NONE = new VoiceEffects(1, 1, 0);
}
