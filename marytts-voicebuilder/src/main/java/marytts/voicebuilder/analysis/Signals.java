package marytts.voicebuilder.analysis;

/** Small operations on sampled signals, which are zero outside their arrays. */
final class Signals {
  private Signals() {}

  static float at(float[] samples, int index) {
    return index >= 0 && index < samples.length ? samples[index] : 0;
  }

  /** The Hann window, which reaches from -1 to 1. */
  static double hann(double position) {
    return Math.abs(position) < 1 ? 0.5 + 0.5 * Math.cos(Math.PI * position) : 0;
  }

  /** The windowed response of an ideal low-pass filter, with its cut-off in cycles a sample. */
  static double lowPassTap(double time, double cutoff, double halfLength) {
    double phase = 2 * Math.PI * cutoff * time;
    return 2 * cutoff * (phase == 0 ? 1 : Math.sin(phase) / phase) * hann(time / halfLength);
  }

  /** Filters without delay. An offset between 0 and 1 also reads that far between the samples. */
  static float[] lowPass(float[] samples, double cutoff, int halfLength, double offset) {
    float[] padded = new float[samples.length + 2 * halfLength];
    System.arraycopy(samples, 0, padded, halfLength, samples.length);
    float[] shifted = new float[samples.length];
    float[] filtered = new float[samples.length];
    for (int k = -halfLength; k <= halfLength; k++) {
      float tap = (float) lowPassTap(k - offset, cutoff, halfLength);
      // A copy lets the loop below use one index, and so be vectorised.
      System.arraycopy(padded, halfLength + k, shifted, 0, shifted.length);
      for (int n = 0; n < filtered.length; n++) {
        filtered[n] += tap * shifted[n];
      }
    }
    return filtered;
  }

  /**
   * Fills a buffer with the samples under a Hann window of unit energy, less their mean, and then
   * with zeros.
   */
  static void window(float[] samples, int centre, double halfWidth, double[] buffer) {
    int half = Math.min((int) halfWidth, buffer.length / 2 - 1);
    double[] weights = new double[2 * half + 1];
    double step = Math.PI / halfWidth;
    double cosine = Math.cos(step * -half);
    double previous = Math.cos(step * (-half - 1));
    double twiceCosStep = 2 * Math.cos(step);
    double sum = 0;
    double weightSum = 0;
    double energy = 0;
    for (int i = 0; i < weights.length; i++) {
      weights[i] = 0.5 + 0.5 * cosine;
      double next = twiceCosStep * cosine - previous;
      previous = cosine;
      cosine = next;
      buffer[i] = at(samples, centre - half + i);
      sum += weights[i] * buffer[i];
      weightSum += weights[i];
      energy += weights[i] * weights[i];
    }
    double mean = sum / weightSum;
    double scale = 1 / Math.sqrt(energy);
    for (int i = 0; i < buffer.length; i++) {
      buffer[i] = i < weights.length ? (buffer[i] - mean) * weights[i] * scale : 0;
    }
  }

  /** The power at a bin of JTransforms' packed real spectrum. */
  static double power(double[] packed, int bin) {
    if (bin == 0 || bin == packed.length / 2) {
      double value = packed[bin == 0 ? 0 : 1];
      return value * value;
    }
    return packed[2 * bin] * packed[2 * bin] + packed[2 * bin + 1] * packed[2 * bin + 1];
  }

  /** The smallest power of two that is at least the length. */
  static int fftSize(double length) {
    return Integer.highestOneBit((int) Math.ceil(length) - 1) * 2;
  }
}
