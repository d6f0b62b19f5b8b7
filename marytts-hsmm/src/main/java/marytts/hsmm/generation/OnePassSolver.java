package marytts.hsmm.generation;

import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.Stream;

/**
 * The trajectory of {@link TrajectorySolver}, for speaking. The factors are not needed again, so
 * one pass sets up each row, factors it and substitutes forward.
 */
final class OnePassSolver {
  /** For each dimension, what the rows so far leave in the next two rows of R and of r. */
  private static final int DIAGONAL = 0;

  private static final int BESIDE = 1;
  private static final int NEXT_DIAGONAL = 2;
  private static final int RIGHT = 3;
  private static final int NEXT_RIGHT = 4;
  private static final int CARRIED = 5;

  private final int size;
  private final double[] carried;

  /** L's two bands, side by side for each frame and dimension. */
  private final double[] bands;

  private OnePassSolver(int frames, int size) {
    this.size = size;
    carried = new double[size * CARRIED];
    bands = new double[frames * size * 2];
  }

  /** Fills the rows of a track from {@code start} to before {@code end}, at least one. */
  static void solve(Gaussian[] frames, int start, int end, double[][] track) {
    int width = frames[start].mean().length;
    Gaussian outside = new Gaussian(new float[width], new float[width], 0);
    OnePassSolver solver = new OnePassSolver(end - start, width / Stream.WINDOWS);
    for (int t = start; t < end; t++) {
      track[t] = solver.eliminate(t - start, frames[t], t + 2 < end ? frames[t + 1] : outside);
    }
    double[] zeros = new double[solver.size];
    for (int t = end - 2; t >= start; t--) {
      solver.substitute(t - start, track[t], track[t + 1], t + 2 < end ? track[t + 2] : zeros);
    }
  }

  /**
   * Finishes a row, to which the next frame's dynamics are the last to add, and carries on what
   * they and this row add to the two rows after it. Gives the forward solution over D.
   */
  private double[] eliminate(int frame, Gaussian own, Gaussian next) {
    float[] precision = own.precision();
    float[] mean = own.mean();
    float[] nextPrecision = next.precision();
    float[] nextMean = next.mean();
    double[] row = new double[size];
    for (int m = 0; m < size; m++) {
      int at = CARRIED * m;
      double weight = precision[m];
      double delta = 0.25 * nextPrecision[size + m];
      double curve = nextPrecision[2 * size + m];
      double deltaPull = 2 * delta * nextMean[size + m];
      double curvePull = curve * nextMean[2 * size + m];
      double inverse = 1 / (carried[at + DIAGONAL] + weight + delta + curve);
      double beside = carried[at + BESIDE] - 2 * curve;
      double beyond = curve - delta;
      double right = carried[at + RIGHT] + weight * mean[m] + curvePull - deltaPull;
      double first = beside * inverse;
      double second = beyond * inverse;
      carried[at + DIAGONAL] = carried[at + NEXT_DIAGONAL] + 4 * curve - first * beside;
      carried[at + BESIDE] = -2 * curve - first * beyond;
      carried[at + NEXT_DIAGONAL] = delta + curve - second * beyond;
      carried[at + RIGHT] = carried[at + NEXT_RIGHT] - 2 * curvePull - first * right;
      carried[at + NEXT_RIGHT] = curvePull + deltaPull - second * right;
      bands[2 * (frame * size + m)] = first;
      bands[2 * (frame * size + m) + 1] = second;
      row[m] = right * inverse;
    }
    return row;
  }

  private void substitute(int frame, double[] row, double[] next, double[] afterNext) {
    int base = 2 * frame * size;
    for (int m = 0; m < row.length; m++) {
      row[m] -= bands[base + 2 * m] * next[m] + bands[base + 2 * m + 1] * afterNext[m];
    }
  }
}
