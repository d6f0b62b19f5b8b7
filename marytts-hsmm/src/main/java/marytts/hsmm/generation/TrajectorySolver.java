package marytts.hsmm.generation;

import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.Stream;

/**
 * Finds the most likely static features given distributions of the features and their dynamics:
 * {@code R c = r}, with {@code R = W'UW} and {@code r = W'Uμ}, U being the precisions.
 *
 * <p>W applies the windows (-½, 0, ½) and (1, -2, 1), so R has five diagonals, and {@code R = LDL'}
 * takes linear time. All dimensions are solved side by side. Dynamics do not count in the first and
 * last frames, where the windows would reach outside.
 */
public final class TrajectorySolver {
  private final Gaussian[] frames;
  private final int size;
  private final Gaussian outside;

  // Two rows of zeros pad each end, so that row t + PAD is frame t.
  private static final int PAD = 2;
  private final double[][] inverseDiagonal;
  private final double[][] firstBand;
  private final double[][] secondBand;

  /** Factors the system for one distribution a frame; there must be at least one frame. */
  public TrajectorySolver(Gaussian[] frames) {
    this.frames = frames;
    int width = frames[0].mean().length;
    size = width / Stream.WINDOWS;
    outside = new Gaussian(new float[width], new float[width], 0);
    inverseDiagonal = new double[frames.length + PAD][size];
    firstBand = new double[frames.length + PAD][size];
    secondBand = new double[frames.length + PAD][size];
    double[] previous = new double[size];
    double[] beforePrevious = new double[size];
    for (int t = 0; t < frames.length; t++) {
      factorRow(t, previous, beforePrevious);
      double[] newest = beforePrevious;
      beforePrevious = previous;
      previous = newest;
    }
  }

  /** Whether the dynamic features of a frame count, among so many frames. */
  public static boolean hasDynamics(int frame, int frameCount) {
    return frame > 0 && frame < frameCount - 1;
  }

  private Gaussian dynamics(int t) {
    return hasDynamics(t, frames.length) ? frames[t] : outside;
  }

  /** Leaves this row's entry of D in place of the one from two rows back. */
  private void factorRow(int t, double[] diagonal1, double[] diagonal2) {
    float[] own = frames[t].precision();
    float[] before = dynamics(t - 1).precision();
    float[] here = dynamics(t).precision();
    float[] after = dynamics(t + 1).precision();
    double[] first1 = firstBand[t + PAD - 1];
    double[] second1 = secondBand[t + PAD - 1];
    double[] second2 = secondBand[t + PAD - 2];
    double[] inverse = inverseDiagonal[t + PAD];
    double[] first = firstBand[t + PAD];
    double[] second = secondBand[t + PAD];
    for (int m = 0; m < size; m++) {
      double deltaAfter = 0.25 * after[size + m];
      double curveAfter = after[2 * size + m];
      double curveHere = here[2 * size + m];
      double r0 =
          own[m] + 0.25 * before[size + m] + before[2 * size + m] + 4 * curveHere + deltaAfter;
      double carried = first1[m] * diagonal1[m];
      double d = r0 + curveAfter - first1[m] * carried - second2[m] * second2[m] * diagonal2[m];
      inverse[m] = 1 / d;
      first[m] = (-2 * (curveHere + curveAfter) - carried * second1[m]) * inverse[m];
      second[m] = (curveAfter - deltaAfter) * inverse[m];
      diagonal2[m] = d;
    }
  }

  /** The most likely trajectory, by frame and dimension. */
  public double[][] trajectory() {
    double[][] right = new double[frames.length][size];
    for (int t = 0; t < frames.length; t++) {
      rightSide(right[t], frames[t], dynamics(t - 1), dynamics(t), dynamics(t + 1));
    }
    return solve(right);
  }

  private void rightSide(
      double[] row, Gaussian own, Gaussian before, Gaussian here, Gaussian after) {
    for (int m = 0; m < size; m++) {
      int delta = size + m;
      int curve = 2 * size + m;
      row[m] =
          weighted(own, m)
              + 0.5 * (weighted(before, delta) - weighted(after, delta))
              + (weighted(before, curve) - 2 * weighted(here, curve) + weighted(after, curve));
    }
  }

  private static double weighted(Gaussian gaussian, int index) {
    return (double) gaussian.mean()[index] * gaussian.precision()[index];
  }

  /** Replaces a right side b with the x of {@code R x = b}, and returns it. */
  public double[][] solve(double[][] right) {
    double[] zeros = new double[size];
    int last = right.length - 1;
    for (int t = 0; t <= last; t++) {
      eliminate(
          right[t],
          firstBand[t + PAD - 1],
          t > 0 ? right[t - 1] : zeros,
          secondBand[t + PAD - 2],
          t > 1 ? right[t - 2] : zeros);
    }
    for (int t = last; t >= 0; t--) {
      double[] row = right[t];
      double[] inverse = inverseDiagonal[t + PAD];
      for (int m = 0; m < row.length; m++) {
        row[m] *= inverse[m];
      }
      eliminate(
          row,
          firstBand[t + PAD],
          t < last ? right[t + 1] : zeros,
          secondBand[t + PAD],
          t < last - 1 ? right[t + 2] : zeros);
    }
    return right;
  }

  private static void eliminate(double[] row, double[] a, double[] x, double[] b, double[] y) {
    for (int m = 0; m < row.length; m++) {
      row[m] -= a[m] * x[m] + b[m] * y[m];
    }
  }
}
