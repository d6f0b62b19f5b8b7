package marytts.hsmm.generation;

import marytts.hsmm.model.SignalFormat;

/** Deepens the formants, which averaging has flattened, and leaves each frame's power as it was. */
public final class Postfilter {
  /** Points of the warped frequency axis for each coefficient, at which power is summed. */
  private static final int POINTS_A_COEFFICIENT = 2;

  private Postfilter() {}

  /** Scales c(2) onwards by {@code 1 + strength}. c(1) is the spectral tilt, and stays. */
  public static void apply(double[][] cepstra, SignalFormat format, double strength) {
    if (strength == 0) {
      return;
    }
    int points = POINTS_A_COEFFICIENT * (format.order() + 1);
    double[][] cosines = new double[points][format.order() + 1];
    double[] widths = new double[points];
    double alpha = format.warping();
    for (int k = 0; k < points; k++) {
      double warped = Math.PI * (k + 0.5) / points;
      widths[k] = 1 / (1 + 2 * alpha * Math.cos(warped) + alpha * alpha);
      for (int m = 0; m <= format.order(); m++) {
        cosines[k][m] = Math.cos(m * warped);
      }
    }
    for (double[] frame : cepstra) {
      emphasise(frame, strength, cosines, widths);
    }
  }

  private static void emphasise(
      double[] frame, double strength, double[][] cosines, double[] widths) {
    double before = 0;
    double after = 0;
    for (int k = 0; k < widths.length; k++) {
      double tilt = frame[1] * cosines[k][1];
      double formants = 0;
      for (int m = 2; m < frame.length; m++) {
        formants += frame[m] * cosines[k][m];
      }
      before += widths[k] * Math.exp(2 * (tilt + formants));
      after += widths[k] * Math.exp(2 * (tilt + (1 + strength) * formants));
    }
    frame[0] += 0.5 * Math.log(before / after);
    for (int m = 2; m < frame.length; m++) {
      frame[m] *= 1 + strength;
    }
  }
}
