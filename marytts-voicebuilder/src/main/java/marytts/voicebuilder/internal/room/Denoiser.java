package marytts.voicebuilder.internal.room;

import java.util.Arrays;

/**
 * Removes hum and steady noise from a recording.
 *
 * <p>The gain is the square root of the Wiener gain, 1 − N/P, for noise power N. The recording's
 * power P is first averaged over neighbouring frames and bins, more widely at high frequencies.
 * That keeps weak fricatives, which lie below the noise in any one bin, and leaves few stray tones.
 */
public final class Denoiser {
  /** Raise this whenever the result changes, so that stored features are not used again. */
  public static final int REVISION = 1;

  /** A recording as good as this is left alone, even in a noisy corpus. */
  private static final double CLEAN_DB = 40;

  private static final int FRAMES_AROUND = 2;
  private static final double BAND_SHARE_AROUND = 0.06;
  private static final double OVERESTIMATE = 1.5;

  /**
   * A deeper cut, or the full Wiener gain, takes weak consonants too and makes a less clear voice.
   */
  private static final double LEAST_GAIN = 0.1;

  private Denoiser() {}

  /** The samples without what is steady in them. */
  public static float[] clean(float[] samples, int rateHz) {
    if (NoiseFloor.of(new Spectra(samples, rateHz)).snrDb() >= CLEAN_DB) {
      return samples;
    }
    float[] humless =
        Hum.find(samples, rateHz).map(hum -> hum.removedFrom(samples, rateHz)).orElse(samples);
    Spectra spectra = new Spectra(humless, rateHz);
    float[] noise = overBins(NoiseFloor.of(spectra).power());
    float[][] power =
        Arrays.stream(spectra.power()).map(Denoiser::overBins).toArray(float[][]::new);
    float[][] gains = new float[power.length][noise.length];
    for (int t = 0; t < gains.length; t++) {
      float[] mean = overFrames(power, t);
      for (int k = 1; k < noise.length; k++) {
        double wiener = Math.max(0, 1 - OVERESTIMATE * noise[k] / (mean[k] + Float.MIN_NORMAL));
        gains[t][k] = (float) Math.max(LEAST_GAIN, Math.sqrt(wiener));
      }
    }
    return spectra.weighted(gains);
  }

  private static float[] overBins(float[] power) {
    double[] sumBefore = new double[power.length + 1];
    for (int k = 0; k < power.length; k++) {
      sumBefore[k + 1] = sumBefore[k] + power[k];
    }
    float[] mean = new float[power.length];
    for (int k = 0; k < power.length; k++) {
      int reach = (int) (BAND_SHARE_AROUND * k);
      int end = Math.min(power.length, k + reach + 1);
      mean[k] = (float) ((sumBefore[end] - sumBefore[k - reach]) / (end - k + reach));
    }
    return mean;
  }

  private static float[] overFrames(float[][] power, int centre) {
    float[] mean = new float[power[centre].length];
    for (int offset = -FRAMES_AROUND; offset <= FRAMES_AROUND; offset++) {
      float[] frame = power[Math.max(0, Math.min(power.length - 1, centre + offset))];
      for (int k = 0; k < mean.length; k++) {
        mean[k] += frame[k] / (2 * FRAMES_AROUND + 1);
      }
    }
    return mean;
  }
}
