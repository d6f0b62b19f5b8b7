package marytts.psola.unit;

/**
 * How half a phone sounds, as recorded or as wanted. Spectra are the first {@link #COEFFICIENTS}
 * mel-cepstral coefficients.
 *
 * @param logF0 the mean over the voiced frames, or 0 if there is none
 * @param voicing the share of frames that are voiced
 * @param head the spectrum at its first frame
 * @param body its mean spectrum
 * @param tail the spectrum at the frame after it, which is the head of what follows
 */
public record Profile(
    int frames, float logF0, float voicing, float[] head, float[] body, float[] tail) {
  /** Enough for the level and the formants. */
  public static final int COEFFICIENTS = 20;

  static Profile of(double[][] cepstra, float[] f0Hz, int startFrame, int endFrame) {
    int voiced = 0;
    double logF0Sum = 0;
    for (int t = startFrame; t < endFrame; t++) {
      if (f0Hz[t] > 0) {
        voiced++;
        logF0Sum += Math.log(f0Hz[t]);
      }
    }
    int frames = endFrame - startFrame;
    return new Profile(
        frames,
        (float) (logF0Sum / Math.max(1, voiced)),
        (float) voiced / Math.max(1, frames),
        mean(cepstra, startFrame - 1, startFrame + 1),
        mean(cepstra, startFrame, endFrame),
        mean(cepstra, endFrame - 1, endFrame + 1));
  }

  /** The Euclidean distance of two spectra, which is in proportion to their distance in dB. */
  public static float distance(float[] a, float[] b) {
    float sum = 0;
    for (int m = 0; m < COEFFICIENTS; m++) {
      float difference = a[m] - b[m];
      sum += difference * difference;
    }
    return (float) Math.sqrt(sum);
  }

  private static float[] mean(double[][] cepstra, int firstFrame, int lastFrame) {
    float[] mean = new float[COEFFICIENTS];
    for (int t = firstFrame; t <= lastFrame; t++) {
      double[] frame = cepstra[Math.max(0, Math.min(cepstra.length - 1, t))];
      for (int m = 0; m < COEFFICIENTS; m++) {
        mean[m] += (float) (frame[m] / (lastFrame - firstFrame + 1));
      }
    }
    return mean;
  }
}
