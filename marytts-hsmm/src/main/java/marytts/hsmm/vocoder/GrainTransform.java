package marytts.hsmm.vocoder;

import org.jtransforms.fft.FloatFFT_1D;

/** The FFT between a grain's samples and its {@link Spectrum}. Shared by all threads. */
final class GrainTransform {
  /** A grain must hold the ringing of the narrowest formant. */
  private static final double SHORTEST_GRAIN_SECONDS = 0.032;

  private final int size;
  private final FloatFFT_1D fft;

  GrainTransform(int sampleRateHz) {
    size = Integer.highestOneBit((int) (SHORTEST_GRAIN_SECONDS * sampleRateHz) - 1) * 2;
    fft = new FloatFFT_1D(size);
  }

  int size() {
    return size;
  }

  int bins() {
    return size / 2 + 1;
  }

  double radians(int bin) {
    return 2 * Math.PI * bin / size;
  }

  /** Overwrites the samples as it goes. */
  void forward(float[] samples, Spectrum spectrum) {
    fft.realForward(samples);
    float[] re = spectrum.re();
    float[] im = spectrum.im();
    for (int k = 0; k < size / 2; k++) {
      re[k] = samples[2 * k];
      im[k] = samples[2 * k + 1];
    }
    re[size / 2] = im[0];
    im[size / 2] = 0;
    im[0] = 0;
  }

  /** Gives the samples multiplied by {@link #inverseGain()}. */
  void inverse(Spectrum spectrum, float[] samples) {
    float[] re = spectrum.re();
    float[] im = spectrum.im();
    for (int k = 0; k < size / 2; k++) {
      samples[2 * k] = re[k];
      samples[2 * k + 1] = im[k];
    }
    samples[1] = re[size / 2];
    fft.realInverse(samples, false);
  }

  float inverseGain() {
    return size / 2f;
  }
}
