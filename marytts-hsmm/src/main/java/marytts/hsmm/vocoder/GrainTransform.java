package marytts.hsmm.vocoder;

import java.util.Arrays;

/**
 * The inverse real FFT of many grains at once: {@code x(n) = Σ X(k) exp(2πikn/N)} over all N bins.
 * Shared by all threads.
 *
 * <p>The even and odd samples are the two parts of a complex transform of half the size, which is
 * split by frequency down to single bins. Rows are never reordered, only renamed.
 */
final class GrainTransform {
  private final int size;
  private final int half;
  private final float[] cosines;
  private final float[] sines;

  /** A transform of the least power of two that holds so many samples. */
  GrainTransform(double leastSamples) {
    size = Integer.highestOneBit((int) leastSamples - 1) * 2;
    half = size / 2;
    cosines = new float[half];
    sines = new float[half];
    for (int k = 0; k < half; k++) {
      cosines[k] = (float) Math.cos(radians(k));
      sines[k] = (float) Math.sin(radians(k));
    }
  }

  int size() {
    return size;
  }

  int bins() {
    return half + 1;
  }

  double radians(int bin) {
    return 2 * Math.PI * bin / size;
  }

  /** The rows in which {@link #inverse} leaves each sample. */
  float[][] samples(Spectrum spectrum) {
    float[][] samples = new float[size][];
    for (int n = 0; n < half; n++) {
      int reversed = Integer.reverse(n) >>> Integer.numberOfLeadingZeros(half - 1);
      samples[2 * n] = spectrum.re()[reversed];
      samples[2 * n + 1] = spectrum.im()[reversed];
    }
    return samples;
  }

  /** Transforms in place. */
  void inverse(Spectrum spectrum, int lanes) {
    float[][] re = spectrum.re();
    float[][] im = spectrum.im();
    Arrays.fill(im[0], 0);
    Arrays.fill(im[half], 0);
    for (int k = 0; k <= half / 2; k++) {
      fold(re[k], im[k], re[half - k], im[half - k], cosines[k], sines[k], lanes);
    }
    split(re, im, 0, half, lanes);
  }

  /**
   * Transforms real sequences, which stand in the first rows of the real part, the other way.
   * Sample j becomes {@code h(j) = 2 Σ x(n) (cos - sin)(2πnj/N)}, but for x(0), which counts once.
   * The spectrum's real part is then {@code (h(j) + h(-j)) / 4}, and its imaginary part {@code
   * (h(j) - h(-j)) / 4}.
   */
  void hartley(Spectrum spectrum, int length, int lanes) {
    for (int n = 0; n <= half; n++) {
      if (n >= length) {
        Arrays.fill(spectrum.re()[n], 0);
      }
      System.arraycopy(spectrum.re()[n], 0, spectrum.im()[n], 0, lanes);
    }
    inverse(spectrum, lanes);
  }

  private void split(float[][] re, float[][] im, int first, int length, int lanes) {
    int apart = length / 2;
    for (int j = 0; j < apart; j++) {
      int a = first + j;
      sumAndDifference(re[a], re[a + apart], lanes);
      sumAndDifference(im[a], im[a + apart], lanes);
      if (j > 0) {
        int turn = j * (size / length);
        rotate(re[a + apart], im[a + apart], cosines[turn], sines[turn], lanes);
      }
    }
    if (apart > 1) {
      split(re, im, first, apart, lanes);
      split(re, im, first + apart, apart, lanes);
    }
  }

  /** Turns a bin and its mirror image into those of the complex transform. */
  private static void fold(
      float[] lowRe,
      float[] lowIm,
      float[] highRe,
      float[] highIm,
      float cos,
      float sin,
      int lanes) {
    for (int i = 0; i < lanes; i++) {
      float evenRe = lowRe[i] + highRe[i];
      float evenIm = lowIm[i] - highIm[i];
      float differenceRe = lowRe[i] - highRe[i];
      float differenceIm = lowIm[i] + highIm[i];
      float minusOddRe = differenceRe * sin + differenceIm * cos;
      float oddIm = differenceRe * cos - differenceIm * sin;
      lowRe[i] = evenRe - minusOddRe;
      lowIm[i] = evenIm + oddIm;
      highRe[i] = evenRe + minusOddRe;
      highIm[i] = oddIm - evenIm;
    }
  }

  /** A whole butterfly in one loop is more than the JIT will always vectorise. */
  private static void sumAndDifference(float[] low, float[] high, int lanes) {
    for (int i = 0; i < lanes; i++) {
      float first = low[i];
      float second = high[i];
      low[i] = first + second;
      high[i] = first - second;
    }
  }

  private static void rotate(float[] re, float[] im, float cos, float sin, int lanes) {
    for (int i = 0; i < lanes; i++) {
      float x = re[i];
      float y = im[i];
      re[i] = x * cos - y * sin;
      im[i] = x * sin + y * cos;
    }
  }
}
