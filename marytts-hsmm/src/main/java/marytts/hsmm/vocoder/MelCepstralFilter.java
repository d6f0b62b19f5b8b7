package marytts.hsmm.vocoder;

import java.util.Arrays;
import marytts.hsmm.model.SignalFormat;

/**
 * The frequency response of the MLSA filter: {@code H(ω) = exp Σ c(m) exp(-j m β(ω))}, where β is
 * the warped frequency.
 *
 * <p>The recursive filter approximates this exponential sample by sample. Evaluating it once a
 * grain is many times faster, and cannot become unstable. One FFT gives the sum at even steps of β,
 * and each bin interpolates among the four nearest.
 */
final class MelCepstralFilter {
  /** exp z is computed as exp(z / 64), squared six times. */
  private static final float SHRINK = 1f / 64;

  private static final int TAPS = 4;

  /** The steps of β in a period of the highest cosine that interpolation needs. */
  private static final int STEPS_A_PERIOD = 6;

  private final GrainTransform grains;

  /** Gives the sums. A long grain has more bins than they need steps. */
  private final GrainTransform transform;

  private final int order;
  private final int[] firstTaps;
  private final float[][] tapWeights;

  /**
   * What one stream of speech works in.
   *
   * @param cepstra takes c(m) in row m of its real part, from c(1) onwards
   * @param delays takes each grain's delay, of up to one sample
   */
  record Buffer(Spectrum cepstra, float[][] sums, float[] delays) {}

  MelCepstralFilter(SignalFormat format, GrainTransform grains) {
    this.grains = grains;
    order = format.order();
    int steps = STEPS_A_PERIOD * (order + 1);
    transform = 2 * steps <= grains.size() ? new GrainTransform(steps) : grains;
    firstTaps = new int[grains.bins()];
    tapWeights = new float[grains.bins()][];
    for (int k = 0; k < grains.bins(); k++) {
      double place = format.warp(grains.radians(k)) / transform.radians(1);
      firstTaps[k] = (int) place - 1;
      tapWeights[k] = lagrangeWeights(place - firstTaps[k], SHRINK / 4);
    }
  }

  private static float[] lagrangeWeights(double place, double scale) {
    float[] weights = new float[TAPS];
    for (int tap = 0; tap < TAPS; tap++) {
      double weight = scale;
      for (int other = 0; other < TAPS; other++) {
        weight *= other == tap ? 1 : (place - other) / (tap - other);
      }
      weights[tap] = (float) weight;
    }
    return weights;
  }

  Buffer newBuffer() {
    Spectrum cepstra = new Spectrum(transform.bins(), Lanes.COUNT);
    return new Buffer(cepstra, transform.samples(cepstra), new float[Lanes.COUNT]);
  }

  /** Takes in the buffer's cepstra, and overwrites them. Call this before {@link #response}. */
  void prepare(Buffer buffer, int lanes) {
    Arrays.fill(buffer.cepstra.re()[0], 0);
    transform.hartley(buffer.cepstra, order + 1, lanes);
  }

  /** Computes the response at one bin, without the gain {@code exp c(0)}. */
  void response(Buffer buffer, int bin, float[] re, float[] im, int lanes) {
    interpolate(buffer.sums, bin, 1, re, lanes);
    interpolate(buffer.sums, bin, -1, im, lanes);
    exponent(re, im, buffer.delays, (float) grains.radians(bin) * SHRINK, lanes);
    taylorSeries(re, im, lanes);
    squareThrice(re, im, lanes);
    squareThrice(re, im, lanes);
  }

  private void interpolate(float[][] sums, int bin, int sign, float[] result, int lanes) {
    int wrap = sums.length - 1;
    float[] a = sums[sign * firstTaps[bin] & wrap];
    float[] b = sums[sign * (firstTaps[bin] + 1) & wrap];
    float[] c = sums[sign * (firstTaps[bin] + 2) & wrap];
    float[] d = sums[sign * (firstTaps[bin] + 3) & wrap];
    float wa = tapWeights[bin][0];
    float wb = tapWeights[bin][1];
    float wc = tapWeights[bin][2];
    float wd = tapWeights[bin][3];
    for (int i = 0; i < lanes; i++) {
      result[i] = wa * a[i] + wb * b[i] + (wc * c[i] + wd * d[i]);
    }
  }

  /** From the Hartley sums at β and -β to the real and imaginary parts. */
  private static void exponent(float[] re, float[] im, float[] delays, float radians, int lanes) {
    for (int i = 0; i < lanes; i++) {
      float real = re[i] + im[i];
      im[i] = re[i] - im[i] - radians * delays[i];
      re[i] = real;
    }
  }

  /** Four terms of exp z, reduced by {@code z² = 2xz - |z|²} so that the steps are real. */
  private static void taylorSeries(float[] re, float[] im, int lanes) {
    for (int i = 0; i < lanes; i++) {
      float x = re[i];
      float y = im[i];
      float norm = x * x + y * y;
      float second = 0.5f + x * (1f / 3);
      float first = 1 - norm * (1f / 6) + (x + x) * second;
      re[i] = 1 - norm * second + first * x;
      im[i] = first * y;
    }
  }

  private static void squareThrice(float[] re, float[] im, int lanes) {
    for (int i = 0; i < lanes; i++) {
      float x = re[i] * re[i] - im[i] * im[i];
      float y = 2 * re[i] * im[i];
      float u = x * x - y * y;
      float v = 2 * x * y;
      re[i] = u * u - v * v;
      im[i] = 2 * u * v;
    }
  }
}
