package marytts.voicebuilder.statistics;

import marytts.hsmm.model.Gaussian;

/**
 * A Gaussian ready to score observations. Each window is a multi-space distribution of its own: it
 * is either present, with a weight and a density, or missing, with the remaining weight.
 *
 * @param logPresent for each window, its log weight plus the Gaussian's log normaliser
 * @param logMissing for each window, the log probability that it is missing
 */
public record Density(Gaussian gaussian, double[] logPresent, double[] logMissing) {
  /** Adds the Gaussian's normalisers to the log weights of its windows. */
  public static Density of(Gaussian gaussian, double[] logWeights, double[] logMissing) {
    double[] logPresent = logWeights.clone();
    float[] precision = gaussian.precision();
    for (int d = 0; d < precision.length; d++) {
      logPresent[d * logPresent.length / precision.length] +=
          0.5 * Math.log(precision[d] / (2 * Math.PI));
    }
    return new Density(gaussian, logPresent, logMissing);
  }

  /** The log probability of an observation. */
  public double logProbability(float[] observation) {
    float[] mean = gaussian.mean();
    float[] precision = gaussian.precision();
    int size = mean.length / logPresent.length;
    double total = 0;
    for (int w = 0; w < logPresent.length; w++) {
      if (Float.isNaN(observation[w * size])) {
        total += logMissing[w];
        continue;
      }
      float distance = 0;
      for (int d = w * size; d < (w + 1) * size; d++) {
        float deviation = observation[d] - mean[d];
        distance += precision[d] * deviation * deviation;
      }
      total += logPresent[w] - 0.5 * distance;
    }
    return total;
  }
}
