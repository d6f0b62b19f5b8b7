package marytts.voicebuilder.internal.matching;

import java.util.List;
import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.Stream;
import marytts.voicebuilder.analysis.Features;
import marytts.voicebuilder.statistics.Observations;

/** Scores frames against many Gaussians at once, on the coarse shape of the spectrum. */
public final class Emissions {
  /** Higher coefficients tell speakers and pitches apart more than phones. */
  public static final int CEPSTRA = 14;

  private final float[][] means;
  private final float[][] halfPrecisions;
  private final float[] constants;

  /** The Gaussians may have more coefficients than are used. */
  public Emissions(List<Gaussian> states) {
    means = new float[Stream.WINDOWS * CEPSTRA][states.size()];
    halfPrecisions = new float[means.length][states.size()];
    constants = new float[states.size()];
    for (int s = 0; s < states.size(); s++) {
      Gaussian state = states.get(s);
      for (int d = 0; d < means.length; d++) {
        int index = d / CEPSTRA * (state.mean().length / Stream.WINDOWS) + d % CEPSTRA;
        means[d][s] = state.mean()[index];
        halfPrecisions[d][s] = state.precision()[index] / 2;
        constants[s] += (float) (0.5 * Math.log(state.precision()[index] / (2 * Math.PI)));
      }
    }
  }

  /** The coefficients that are scored, with their dynamics. */
  public static float[][] observe(Features features) {
    return Observations.of(features, Stream.SPECTRUM, CEPSTRA);
  }

  /** The log likelihood of each frame in each Gaussian. */
  public float[][] score(float[][] observations) {
    float[][] scores = new float[observations.length][];
    for (int t = 0; t < scores.length; t++) {
      scores[t] = constants.clone();
      for (int d = 0; d < means.length; d++) {
        if (!Float.isNaN(observations[t][d])) {
          subtractDistances(observations[t][d], means[d], halfPrecisions[d], scores[t]);
        }
      }
    }
    return scores;
  }

  private static void subtractDistances(float value, float[] mean, float[] weight, float[] score) {
    for (int s = 0; s < score.length; s++) {
      score[s] -= weight[s] * (value - mean[s]) * (value - mean[s]);
    }
  }

  /** The highest of a frame's scores. */
  public static float best(float[] scores) {
    float best = Float.NEGATIVE_INFINITY;
    for (float score : scores) {
      best = Math.max(best, score);
    }
    return best;
  }
}
