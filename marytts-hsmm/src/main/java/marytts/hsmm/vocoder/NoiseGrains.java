package marytts.hsmm.vocoder;

import java.util.SplittableRandom;

/**
 * The spectra of short bursts of white noise, each of unit energy. Stored bursts, chosen and signed
 * at random, stand in for new ones, which saves an FFT a grain.
 */
final class NoiseGrains {
  private static final int BURSTS = 512;
  private static final long SEED = 1;

  private final Spectrum bursts;

  NoiseGrains(GrainTransform transform, int lengthSamples) {
    SplittableRandom random = new SplittableRandom(SEED);
    Spectrum work = new Spectrum(transform.bins(), BURSTS);
    float amplitude = (float) Math.sqrt(1.0 / lengthSamples) / 4;
    for (int n = 0; n < lengthSamples; n++) {
      drawSigns(random, n == 0 ? 2 * amplitude : amplitude, work.re()[n]);
    }
    transform.hartley(work, lengthSamples, BURSTS);
    float[][] sums = transform.samples(work);
    bursts = new Spectrum(transform.bins(), BURSTS);
    for (int k = 0; k < transform.bins(); k++) {
      separate(sums[k], sums[-k & sums.length - 1], bursts.re()[k], bursts.im()[k]);
    }
  }

  private static void drawSigns(SplittableRandom random, float amplitude, float[] row) {
    long bits = 0;
    for (int i = 0; i < row.length; i++) {
      bits = i % Long.SIZE == 0 ? random.nextLong() : bits << 1;
      row[i] = bits < 0 ? -amplitude : amplitude;
    }
  }

  private static void separate(float[] ahead, float[] behind, float[] re, float[] im) {
    for (int i = 0; i < re.length; i++) {
      re[i] = ahead[i] + behind[i];
      im[i] = ahead[i] - behind[i];
    }
  }

  /** The first of a run of bursts, one for each lane. */
  int choose(SplittableRandom random) {
    return random.nextInt(BURSTS - Lanes.COUNT + 1);
  }

  void copy(int firstBurst, int bin, float[] re, float[] im, int lanes) {
    System.arraycopy(bursts.re()[bin], firstBurst, re, 0, lanes);
    System.arraycopy(bursts.im()[bin], firstBurst, im, 0, lanes);
  }
}
