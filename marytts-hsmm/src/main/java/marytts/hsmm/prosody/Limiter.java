package marytts.hsmm.prosody;

/** Rounds off the peaks of amplified speech, which would otherwise clip or wrap around. */
public final class Limiter {
  private static final double KNEE = 28_000;
  private static final double HEADROOM = Short.MAX_VALUE - 1 - KNEE;

  private Limiter() {}

  /** The nearest sample up to the knee; above it, one that nears full scale smoothly. */
  public static short limit(double sample) {
    double excess = Math.abs(sample) - KNEE;
    double limited =
        excess > 0 ? Math.copySign(KNEE + HEADROOM * Math.tanh(excess / HEADROOM), sample) : sample;
    return (short) Math.round(limited);
  }
}
