package marytts.psola.signal;

import java.util.Arrays;

/**
 * The wanted period at any instant. A unit may be voiced where the contour is not, so gaps are
 * bridged.
 */
public final class PitchContour {
  /** Leaves every period as it was recorded. */
  public static final PitchContour AS_RECORDED = new PitchContour(new float[0], 1, 1);

  private static final float MIN_HZ = 20;
  private static final float MAX_HZ = 2000;

  private final double[] periods;
  private final int frameShiftSamples;

  /** Frame t is centred on sample {@code t * frameShiftSamples}, and 0 Hz is unvoiced. */
  public PitchContour(float[] f0Hz, int sampleRateHz, int frameShiftSamples) {
    this.frameShiftSamples = frameShiftSamples;
    double[] bridged = new double[f0Hz.length];
    int previous = -1;
    for (int t = 0; t < f0Hz.length; t++) {
      if (f0Hz[t] > 0) {
        bridged[t] = sampleRateHz / Math.max(MIN_HZ, Math.min(MAX_HZ, f0Hz[t]));
        double from = bridged[previous < 0 ? t : previous];
        for (int gap = previous + 1; gap < t; gap++) {
          bridged[gap] = from + (bridged[t] - from) * (gap - previous) / (t - previous);
        }
        previous = t;
      }
    }
    periods = Arrays.copyOf(bridged, previous + 1);
  }

  /** The length in samples of the period that starts at a time. */
  double periodFrom(double time, double recordedPeriod) {
    return periods.length == 0 ? recordedPeriod : periodAt(time + periodAt(time) / 2);
  }

  private double periodAt(double time) {
    double frame = Math.min(periods.length - 1, time / frameShiftSamples);
    int before = (int) frame;
    int after = Math.min(periods.length - 1, before + 1);
    return periods[before] + (periods[after] - periods[before]) * (frame - before);
  }
}
