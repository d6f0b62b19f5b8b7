package marytts.hsmm.internal.detail;

/** How a voice with detail keeps its speech from moving more than the speaker's. */
public final class Balance {
  /** Formants that are both deepened and sharpened add up to peaks that no speaker has. */
  public static final double LEVELLING = 0.35;

  /** The broad shape gets variance from the detail too, so it needs less from scaling. */
  private static final double BROAD_WEIGHT = 0.5;

  /** The fine shape, which sets formants and harmonics apart, loses variance in the vocoder. */
  private static final double FINE_WEIGHT = 1.2;

  private static final int LAST_BROAD = 4;
  private static final int FIRST_FINE = 16;

  private Balance() {}

  /** How much of its global variance to restore to c(m). */
  public static double varianceWeight(int m) {
    double fine = Math.max(0, Math.min(1, (m - LAST_BROAD) / (double) (FIRST_FINE - LAST_BROAD)));
    return BROAD_WEIGHT + fine * (FINE_WEIGHT - BROAD_WEIGHT);
  }
}
