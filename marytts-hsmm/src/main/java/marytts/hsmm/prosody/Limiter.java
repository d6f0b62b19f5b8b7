package marytts.hsmm.prosody;

import marytts.hsmm.internal.signal.SoftLimit;

/** Rounds off the peaks of amplified speech, which would otherwise clip or wrap around. */
public final class Limiter {
  private static final float KNEE = 28_000;
  private static final float CEILING = Short.MAX_VALUE - 1;

  private Limiter() {}

  /** The nearest sample up to the knee; above it, one that nears full scale smoothly. */
  public static short limit(double sample) {
    return (short) Math.round(SoftLimit.bend((float) sample, KNEE, CEILING));
  }
}
