package marytts.hsmm.vocoder;

/**
 * Arithmetic on many grains at once. A row holds one quantity, such as a bin's real part, with a
 * lane for each grain.
 *
 * <p>The JIT vectorises only short loops that use one index for all their arrays. With grains side
 * by side every step of the vocoder is such a loop, the FFT's butterflies too.
 */
final class Lanes {
  /**
   * Enough to outweigh the set-up of a loop, while all rows stay in the second cache. With its
   * header a row fills whole cache lines, so all rows are aligned alike.
   */
  static final int COUNT = 204;

  private Lanes() {}

  static float[][] rows(int rows) {
    return new float[rows][COUNT];
  }

  static void multiply(float[] row, float[] by, int lanes) {
    for (int i = 0; i < lanes; i++) {
      row[i] *= by[i];
    }
  }

  /** Multiplies complex numbers. */
  static void multiply(float[] re, float[] im, float[] byRe, float[] byIm, int lanes) {
    for (int i = 0; i < lanes; i++) {
      float real = re[i] * byRe[i] - im[i] * byIm[i];
      im[i] = re[i] * byIm[i] + im[i] * byRe[i];
      re[i] = real;
    }
  }

  static void addPower(float[] re, float[] im, float[] sum, int lanes) {
    for (int i = 0; i < lanes; i++) {
      sum[i] += re[i] * re[i] + im[i] * im[i];
    }
  }
}
