package marytts.psola.signal;

/**
 * Reads samples between their instants, with a Lanczos kernel. Periods rounded to whole samples
 * would make a high voice rough.
 */
final class FractionalDelay {
  private static final int HALF_TAPS = 6;
  private static final int PHASES = 32;
  private static final float[][] TAPS_BY_PHASE = new float[PHASES][2 * HALF_TAPS];

  static {
    for (int phase = 0; phase < PHASES; phase++) {
      for (int k = 0; k < 2 * HALF_TAPS; k++) {
        double x = Math.PI * (k + 1 - HALF_TAPS - (double) phase / PHASES);
        TAPS_BY_PHASE[phase][k] =
            x == 0 ? 1 : (float) (HALF_TAPS * Math.sin(x) * Math.sin(x / HALF_TAPS) / (x * x));
      }
    }
  }

  private final short[] samples;
  private final float[] taps;
  private final int firstTapOffset;

  FractionalDelay(short[] samples, double offset) {
    this.samples = samples;
    long steps = Math.round(offset * PHASES);
    taps = TAPS_BY_PHASE[Math.floorMod(steps, PHASES)];
    firstTapOffset = (int) Math.floorDiv(steps, PHASES) + 1 - HALF_TAPS;
  }

  /** The signal at {@code n + offset}. It is zero outside the samples. */
  float at(int n) {
    int first = n + firstTapOffset;
    int end = Math.min(taps.length, samples.length - first);
    float sum = 0;
    for (int k = Math.max(0, -first); k < end; k++) {
      sum += taps[k] * samples[first + k];
    }
    return sum;
  }
}
