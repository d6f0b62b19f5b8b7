package marytts.hsmm.internal.signal;

/** Bends the peaks that would clip, with no corner in the curve. */
public final class SoftLimit {
  private SoftLimit() {}

  /** The sample itself up to the knee; above it, one that nears the ceiling and never passes it. */
  public static float bend(float sample, float knee, float ceiling) {
    float excess = Math.abs(sample) - knee;
    if (excess > 0) {
      float room = ceiling - knee;
      return Math.copySign(knee + room * (1 - 1 / (1 + excess / room)), sample);
    }
    return sample;
  }
}
