package marytts.hsmm.vocoder;

import java.util.Arrays;
import marytts.hsmm.model.SignalFormat;

/**
 * The frequency response of the MLSA filter: {@code H(ω) = exp Σ c(m) exp(-j m β(ω))}, where β is
 * the warped frequency.
 *
 * <p>The recursive filter approximates this exponential sample by sample. Evaluating it once a
 * grain is several times faster, and cannot become unstable. The loops are short and simple so that
 * the JIT vectorises them.
 */
final class MelCepstralFilter {
  /** exp z is computed as exp(z / 2^n) squared n times, with this n. */
  private static final int SQUARINGS = 6;

  private static final float SHRINK = 1f / (1 << SQUARINGS);
  private static final int ROWS_A_PASS = 4;

  /** Row 0 is a delay of one sample; row m is the term of c(m). All are shrunk. */
  private final float[][] real;

  private final float[][] imaginary;

  MelCepstralFilter(SignalFormat format, GrainTransform transform) {
    int rows = (format.order() / ROWS_A_PASS + 1) * ROWS_A_PASS;
    real = new float[rows][transform.bins()];
    imaginary = new float[rows][transform.bins()];
    for (int k = 0; k < transform.bins(); k++) {
      double warped = format.warp(transform.radians(k));
      imaginary[0][k] = (float) -transform.radians(k) * SHRINK;
      for (int m = 1; m <= format.order(); m++) {
        real[m][k] = (float) Math.cos(m * warped) * SHRINK;
        imaginary[m][k] = (float) -Math.sin(m * warped) * SHRINK;
      }
    }
  }

  /** A buffer for {@link #response}. */
  float[] newCoefficients() {
    return new float[real.length];
  }

  /**
   * Computes the response without the gain {@code exp c(0)}.
   *
   * @param coefficients a delay of up to one sample in place of c(0), then c(1) onwards
   */
  void response(float[] coefficients, Spectrum scratch, Spectrum response) {
    combine(coefficients, real, scratch.re());
    combine(coefficients, imaginary, scratch.im());
    float[] re = response.re();
    float[] im = response.im();
    Arrays.fill(re, 1);
    Arrays.fill(im, 0);
    for (int term = 4; term > 0; term--) {
      hornerStep(re, im, scratch.re(), scratch.im(), 1f / term);
    }
    for (int i = 0; i < SQUARINGS; i++) {
      square(re, im);
    }
  }

  private static void combine(float[] weights, float[][] rows, float[] sum) {
    Arrays.fill(sum, 0);
    for (int m = 0; m < rows.length; m += ROWS_A_PASS) {
      addFourRows(weights, rows, m, sum);
    }
  }

  private static void addFourRows(float[] weights, float[][] rows, int first, float[] sum) {
    float[] a = rows[first];
    float[] b = rows[first + 1];
    float[] c = rows[first + 2];
    float[] d = rows[first + 3];
    float wa = weights[first];
    float wb = weights[first + 1];
    float wc = weights[first + 2];
    float wd = weights[first + 3];
    for (int k = 0; k < sum.length; k++) {
      sum[k] += wa * a[k] + wb * b[k] + (wc * c[k] + wd * d[k]);
    }
  }

  /** One step of the Taylor series: y becomes 1 + y z scale. */
  private static void hornerStep(float[] re, float[] im, float[] zRe, float[] zIm, float scale) {
    for (int k = 0; k < re.length; k++) {
      float real = 1 + scale * (re[k] * zRe[k] - im[k] * zIm[k]);
      im[k] = scale * (re[k] * zIm[k] + im[k] * zRe[k]);
      re[k] = real;
    }
  }

  private static void square(float[] re, float[] im) {
    for (int k = 0; k < re.length; k++) {
      float real = re[k] * re[k] - im[k] * im[k];
      im[k] = 2 * re[k] * im[k];
      re[k] = real;
    }
  }
}
