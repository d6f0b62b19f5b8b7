package marytts.hsmm.generation;

import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.Stream;

/**
 * The trajectory of {@link TrajectorySolver}, for speaking. The factors are not needed again, so
 * one pass sets up each row of {@code R c = r}, factors it and substitutes forward.
 *
 * <p>Every array has a place for each dimension, and every loop is short enough for the JIT to
 * vectorise it.
 */
final class OnePassSolver {
  private final Window statics;
  private final Window delta;
  private final Window curve;

  /** What the rows so far leave in this row and the next of R and of r. */
  private final double[] diagonal;

  private final double[] beside;
  private final double[] nextDiagonal;
  private final double[] right;
  private final double[] nextRight;

  /** One over this row's entry of D. */
  private final double[] inverse;

  /** What one window of a distribution adds to R and to r. It changes only with the state. */
  private static final class Window {
    final double[] weight;
    final double[] pull;
    private final int offset;
    private final double tap;
    private Gaussian current;

    /** Takes the window's place in a distribution, and the size of its outer taps. */
    Window(int size, int index, double tap) {
      weight = new double[size];
      pull = new double[size];
      offset = index * size;
      this.tap = tap;
    }

    void moveTo(Gaussian distribution) {
      if (distribution != current) {
        current = distribution;
        take(distribution.mean(), distribution.precision());
      }
    }

    private void take(float[] mean, float[] precision) {
      for (int m = 0; m < weight.length; m++) {
        double scaled = tap * precision[offset + m];
        weight[m] = scaled * tap;
        pull[m] = scaled * mean[offset + m];
      }
    }
  }

  private OnePassSolver(int size) {
    statics = new Window(size, 0, 1);
    delta = new Window(size, 1, 0.5);
    curve = new Window(size, 2, 1);
    diagonal = new double[size];
    beside = new double[size];
    nextDiagonal = new double[size];
    right = new double[size];
    nextRight = new double[size];
    inverse = new double[size];
  }

  /** Fills the rows of a track from {@code start} to before {@code end}, at least one. */
  static void solve(Gaussian[] frames, int start, int end, double[][] track) {
    int width = frames[start].mean().length;
    int size = width / Stream.WINDOWS;
    Gaussian outside = new Gaussian(new float[width], new float[width], 0);
    OnePassSolver solver = new OnePassSolver(size);
    double[][] firstBand = new double[end - start][];
    double[][] secondBand = new double[end - start][];
    for (int t = start; t < end; t++) {
      track[t] = new double[size];
      firstBand[t - start] = new double[size];
      secondBand[t - start] = new double[size];
      solver.moveTo(frames[t], t + 2 < end ? frames[t + 1] : outside);
      solver.eliminate(track[t], firstBand[t - start], secondBand[t - start]);
    }
    double[] zeros = new double[size];
    for (int t = end - 2; t >= start; t--) {
      double[] afterNext = t + 2 < end ? track[t + 2] : zeros;
      substitute(track[t], firstBand[t - start], track[t + 1], secondBand[t - start], afterNext);
    }
  }

  /** The next frame's dynamics are the last to add to a row. */
  private void moveTo(Gaussian own, Gaussian next) {
    statics.moveTo(own);
    delta.moveTo(next);
    curve.moveTo(next);
  }

  /** Gives a row's forward solution over D, and its entries in L's two bands. */
  private void eliminate(double[] row, double[] first, double[] second) {
    finishRow(statics.weight, statics.pull, delta.weight, delta.pull, row);
    factor(delta.weight, curve.weight, first, second);
    carryRight(delta.pull, curve.pull, first, second);
  }

  private void finishRow(
      double[] weight, double[] pull, double[] deltaWeight, double[] deltaPull, double[] row) {
    double[] curveWeight = curve.weight;
    double[] curvePull = curve.pull;
    for (int m = 0; m < row.length; m++) {
      double overPivot = 1 / (diagonal[m] + weight[m] + deltaWeight[m] + curveWeight[m]);
      double sum = right[m] + pull[m] + curvePull[m] - deltaPull[m];
      inverse[m] = overPivot;
      right[m] = sum;
      row[m] = sum * overPivot;
    }
  }

  private void factor(double[] deltaWeight, double[] curveWeight, double[] first, double[] second) {
    for (int m = 0; m < first.length; m++) {
      double ofDelta = deltaWeight[m];
      double ofCurve = curveWeight[m];
      double near = beside[m] - 2 * ofCurve;
      double far = ofCurve - ofDelta;
      double nearFactor = near * inverse[m];
      double farFactor = far * inverse[m];
      diagonal[m] = nextDiagonal[m] + 4 * ofCurve - nearFactor * near;
      beside[m] = -2 * ofCurve - nearFactor * far;
      nextDiagonal[m] = ofDelta + ofCurve - farFactor * far;
      first[m] = nearFactor;
      second[m] = farFactor;
    }
  }

  private void carryRight(double[] deltaPull, double[] curvePull, double[] first, double[] second) {
    for (int m = 0; m < first.length; m++) {
      double sum = right[m];
      double ofCurve = curvePull[m];
      right[m] = nextRight[m] - 2 * ofCurve - first[m] * sum;
      nextRight[m] = ofCurve + deltaPull[m] - second[m] * sum;
    }
  }

  private static void substitute(
      double[] row, double[] first, double[] next, double[] second, double[] afterNext) {
    for (int m = 0; m < row.length; m++) {
      row[m] -= first[m] * next[m] + second[m] * afterNext[m];
    }
  }
}
