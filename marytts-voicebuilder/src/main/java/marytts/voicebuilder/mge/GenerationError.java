package marytts.voicebuilder.mge;

import marytts.hsmm.generation.TrajectorySolver;
import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.Stream;

/**
 * The error of one generated utterance, {@code e = ζ'Pζ} with {@code ζ = ĉ - c} and {@code P = I +
 * A'aA}, and its gradient. A takes deltas and a weighs them.
 *
 * <p>With {@code z = R⁻¹Pζ}, from one more banded solve, a frame's mean has the gradient {@code 2 U
 * (Wz)}, and the logarithm of its precision has {@code 2 U (Wz) (μ - Wĉ)}.
 */
final class GenerationError {
  private final Gaussian[] frames;
  private final int size;
  private final double[][] generated;
  private final double[][] solved;
  private final double[] error;

  /**
   * Generates the utterance.
   *
   * @param natural the recorded features
   * @param deltaWeights the a of each frame
   */
  GenerationError(Gaussian[] frames, double[][] natural, double[] deltaWeights) {
    this.frames = frames;
    TrajectorySolver solver = new TrajectorySolver(frames);
    generated = solver.trajectory();
    size = generated[0].length;
    error = new double[size];
    double[][] weighted = new double[frames.length][size];
    for (int t = 0; t < frames.length; t++) {

      for (int m = 0; m < size; m++) {
        double residual = generated[t][m] - natural[t][m];
        error[m] += residual * residual;
        weighted[t][m] += residual;
      }
      boolean hasDelta = deltaWeights[t] > 0 && TrajectorySolver.hasDynamics(t, frames.length);
      for (int m = 0; hasDelta && m < size; m++) {
        double residual =
            0.5
                * (generated[t + 1][m]
                    - natural[t + 1][m]
                    - (generated[t - 1][m] - natural[t - 1][m]));
        error[m] += deltaWeights[t] * residual * residual;
        weighted[t + 1][m] += 0.5 * deltaWeights[t] * residual;
        weighted[t - 1][m] -= 0.5 * deltaWeights[t] * residual;
      }
    }
    solved = solver.solve(weighted);
  }

  /** The error in each dimension. */
  double[] error() {
    return error;
  }

  /** Adds the gradient for one frame's Gaussian: first its means, then its log precisions. */
  void addGradient(int t, float[] gradient) {
    float[] mean = frames[t].mean();
    float[] precision = frames[t].precision();
    int windows = TrajectorySolver.hasDynamics(t, frames.length) ? Stream.WINDOWS : 1;
    for (int w = 0; w < windows; w++) {
      for (int m = 0; m < size; m++) {
        int d = w * size + m;
        double slope = 2 * precision[d] * windowed(solved, t, w, m);
        gradient[d] += (float) slope;
        gradient[mean.length + d] += (float) (slope * (mean[d] - windowed(generated, t, w, m)));
      }
    }
  }

  private static double windowed(double[][] track, int t, int window, int m) {
    return switch (window) {
      case 0 -> track[t][m];
      case 1 -> 0.5 * (track[t + 1][m] - track[t - 1][m]);
      default -> track[t - 1][m] - 2 * track[t][m] + track[t + 1][m];
    };
  }
}
