package marytts.hsmm.vocoder;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The spectra of short bursts of white noise, each of unit energy on average. The sum of two stored
 * bursts, chosen and signed at random, stands in for a new one, which saves an FFT a grain.
 */
final class NoiseGrains {
  private static final int BURSTS = 256;
  private static final long SEED = 1;

  private final Spectrum[] bursts = new Spectrum[BURSTS];

  NoiseGrains(GrainTransform transform, int lengthSamples) {
    SplittableRandom random = new SplittableRandom(SEED);
    float[] samples = new float[transform.size()];
    float amplitude = (float) Math.sqrt(0.5 / lengthSamples);
    for (int i = 0; i < BURSTS; i++) {
      Arrays.fill(samples, 0);
      for (int n = 0; n < lengthSamples; n++) {
        samples[n] = random.nextBoolean() ? amplitude : -amplitude;
      }
      bursts[i] = new Spectrum(transform.bins());
      transform.forward(samples, bursts[i]);
    }
  }

  void draw(SplittableRandom random, Spectrum noise) {
    Spectrum first = bursts[random.nextInt(BURSTS / 2)];
    Spectrum second = bursts[BURSTS / 2 + random.nextInt(BURSTS / 2)];
    float firstSign = random.nextBoolean() ? 1 : -1;
    float secondSign = random.nextBoolean() ? 1 : -1;
    add(first.re(), firstSign, second.re(), secondSign, noise.re());
    add(first.im(), firstSign, second.im(), secondSign, noise.im());
  }

  private static void add(float[] a, float signA, float[] b, float signB, float[] sum) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] = signA * a[k] + signB * b[k];
    }
  }
}
