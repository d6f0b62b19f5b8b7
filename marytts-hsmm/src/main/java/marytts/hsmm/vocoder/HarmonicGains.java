package marytts.hsmm.vocoder;

import java.util.Arrays;

/**
 * The Fourier magnitudes of a batch of pulses, as a gain for each bin. Only the bins up to the last
 * magnitude get a row: above them, and for other kinds of excitation, the gain is 1.
 */
final class HarmonicGains {
  private final float[][] rows;
  private int rowCount;

  HarmonicGains(int bins) {
    rows = new float[bins][];
  }

  /** Gives a lane the magnitudes, joined by straight lines and back at 1 after the last. */
  void shape(double[] logMagnitudes, double harmonicsABin, int lane) {
    int end = Math.min(rows.length, (int) ((logMagnitudes.length + 1) / harmonicsABin) + 1);
    for (; rowCount < end; rowCount++) {
      rows[rowCount] = new float[Lanes.COUNT];
      Arrays.fill(rows[rowCount], 1);
    }
    double from = Math.exp(logMagnitudes[0]);
    int k = 0;
    for (int harmonic = 0; k < end; harmonic++) {
      double to = harmonic < logMagnitudes.length ? Math.exp(logMagnitudes[harmonic]) : 1;
      for (; k < end && k * harmonicsABin < harmonic + 1; k++) {
        rows[k][lane] = (float) (from + (to - from) * (k * harmonicsABin - harmonic));
      }
      from = to;
    }
  }

  /** Multiplies the pulses at one bin by their gains, and forgets those. */
  void applyOnce(int bin, float[] pulses, int lanes) {
    if (bin < rowCount) {
      Lanes.multiply(pulses, rows[bin], lanes);
      Arrays.fill(rows[bin], 1);
    }
  }
}
