package marytts.hsmm.generation;

import java.util.Arrays;
import marytts.hsmm.model.GlobalVariance;

/**
 * Gives a generated track the global variance of natural speech, by scaling it about its mean.
 *
 * <p>A single word varies less than a sentence, and should. So the track's own variance is pooled
 * with the model's usual one, and a short track is scaled by what the model usually lacks.
 */
public final class VarianceScaling {
  /** The usual variance weighs as much as this many frames of the track's own. */
  private static final double PRIOR_FRAMES = 1000;

  private VarianceScaling() {}

  /**
   * Scales the frames that are not silent.
   *
   * @param weight 0 changes nothing, and 1 restores all
   * @param firstDimension those before it stay as they are
   */
  public static void apply(
      double[][] track, boolean[] silent, GlobalVariance gv, double weight, int firstDimension) {
    double[] weights = new double[gv.mean().length];
    Arrays.fill(weights, firstDimension, weights.length, weight);
    apply(track, silent, gv, weights);
  }

  /** The same with a weight for each dimension. */
  public static void apply(
      double[][] track, boolean[] silent, GlobalVariance gv, double[] weights) {
    int size = weights.length;
    Spread spread = Spread.of(track, silent, size);
    double[] scale = new double[size];
    double[] shift = new double[size];
    for (int m = 0; m < size; m++) {
      double pooled =
          (spread.frames() * spread.variance()[m] + PRIOR_FRAMES * gv.generatedMean()[m])
              / (spread.frames() + PRIOR_FRAMES);
      scale[m] = pooled > 0 ? Math.pow(gv.mean()[m] / pooled, weights[m] / 2) : 1;
      shift[m] = spread.mean()[m] * (1 - scale[m]);
    }
    for (int t = 0; t < track.length; t++) {
      double[] row = track[t];
      if (row != null && !silent[t]) {
        for (int m = 0; m < size; m++) {
          row[m] = row[m] * scale[m] + shift[m];
        }
      }
    }
  }
}
