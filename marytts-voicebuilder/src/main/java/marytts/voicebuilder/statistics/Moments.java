package marytts.voicebuilder.statistics;

import java.util.List;
import marytts.hsmm.model.Gaussian;

/**
 * The sufficient statistics of diagonal Gaussians, kept in plain rows of floats so that pooling two
 * sets of data is one vectorised addition.
 *
 * <p>A row holds the number of tokens, the occupancy, the occupancy of each window, and then the
 * sums and the sums of squares. They are taken about the corpus's mean, which keeps floats precise.
 */
public final class Moments {
  private static final int TOKENS = 0;
  private static final int OCCUPANCY = 1;
  private static final int COUNTS = 2;

  /** Each estimate starts from this much data of the corpus's own, so that none is undefined. */
  private static final double PRIOR_FRAMES = 0.2;

  private static final double LEAST_VARIANCE = 1e-10;

  /** Neither space is ever impossible, or one mistracked frame would veto an alignment. */
  private static final double LEAST_WEIGHT = 0.002;

  /** A product of so many variances cannot underflow. */
  private static final int FACTORS_A_LOGARITHM = 20;

  private final int windows;
  private final int size;
  private final boolean multiSpace;
  private final float[] centre;
  private final double[] prior;
  private final double[] floor;
  private final int sums;
  private final int squares;

  /**
   * Statistics for data like a sample of observations.
   *
   * @param windows how many equal parts a row has, each of which may be missing
   * @param varianceFloor the least variance, as a share of the sample's
   */
  public Moments(List<float[]> sample, int windows, boolean multiSpace, double varianceFloor) {
    int width = sample.get(0).length;
    this.windows = windows;
    this.size = width / windows;
    this.multiSpace = multiSpace;
    sums = COUNTS + windows;
    squares = sums + width;
    centre = new float[width];
    prior = new double[width];
    floor = new double[width];
    for (int d = 0; d < width; d++) {
      double count = 0;
      double sum = 0;
      double square = 0;
      for (float[] row : sample) {
        if (!Float.isNaN(row[d])) {
          count++;
          sum += row[d];
          square += (double) row[d] * row[d];
        }
      }
      double mean = sum / Math.max(1, count);
      centre[d] = (float) mean;
      prior[d] = Math.max(LEAST_VARIANCE, square / Math.max(1, count) - mean * mean);
      floor[d] = Math.max(LEAST_VARIANCE, varianceFloor * prior[d]);
    }
  }

  /** Adds one row of statistics to another. */
  public static void pool(float[] row, float[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] += row[i];
    }
  }

  /** Stores what is left of a row when a part of its data is taken away. */
  public static void difference(float[] row, float[] part, float[] rest) {
    for (int i = 0; i < rest.length; i++) {
      rest[i] = row[i] - part[i];
    }
  }

  /** How many tokens a row pools. */
  public static float tokens(float[] row) {
    return row[TOKENS];
  }

  /** How many frames a row pools. */
  public static float occupancy(float[] row) {
    return row[OCCUPANCY];
  }

  /** The statistics of no data. */
  public float[] empty() {
    return new float[squares + centre.length];
  }

  /** The statistics of one token, before its observations are added. */
  public float[] token() {
    float[] row = empty();
    row[TOKENS] = 1;
    return row;
  }

  /** How many numbers a Gaussian has that training chooses. */
  public int freeParameters() {
    return 2 * centre.length + (multiSpace ? windows : 0);
  }

  /** Adds an observation with a weight. */
  public void add(float[] observation, float weight, float[] row) {
    row[OCCUPANCY] += weight;
    for (int w = 0; w < windows; w++) {
      if (!Float.isNaN(observation[w * size])) {
        row[COUNTS + w] += weight;
        for (int d = w * size; d < (w + 1) * size; d++) {
          float deviation = observation[d] - centre[d];
          row[sums + d] += weight * deviation;
          row[squares + d] += weight * deviation * deviation;
        }
      }
    }
  }

  /** Adds a token of a single window whose values are known only by their mean and variance. */
  public void addUncertain(float[] mean, float[] variance, float[] row) {
    add(mean, 1, row);
    for (int d = 0; d < variance.length; d++) {
      row[squares + d] += variance[d];
    }
  }

  /** The log likelihood of a row's data under its own Gaussian, but for a constant a frame. */
  public double logLikelihood(float[] row) {
    double total = 0;
    for (int w = 0; w < windows; w++) {
      double count = Math.max(0, row[COUNTS + w]);
      double inverse = 1 / (count + PRIOR_FRAMES);
      double logDeterminant = 0;
      for (int from = w * size; from < (w + 1) * size; from += FACTORS_A_LOGARITHM) {
        double product = 1;
        for (int d = from; d < Math.min(from + FACTORS_A_LOGARITHM, (w + 1) * size); d++) {
          product *= variance(row, d, inverse);
        }
        logDeterminant += Math.log(product);
      }
      total -= 0.5 * count * logDeterminant;
      if (multiSpace) {
        double weight = weight(row, w);
        total += count * Math.log(weight) + (row[OCCUPANCY] - count) * Math.log(1 - weight);
      }
    }
    return total;
  }

  private double variance(float[] row, int d, double inverseCount) {
    double mean = row[sums + d] * inverseCount;
    double variance = (row[squares + d] + PRIOR_FRAMES * prior[d]) * inverseCount - mean * mean;
    return variance > floor[d] ? variance : floor[d];
  }

  /** The probability that a window is present: for log F0, that of the voiced space. */
  private double weight(float[] row, int window) {
    double share = row[OCCUPANCY] > 0 ? row[COUNTS + window] / row[OCCUPANCY] : 0.5;
    return Math.max(LEAST_WEIGHT, Math.min(1 - LEAST_WEIGHT, share));
  }

  /** The most likely Gaussian. */
  public Gaussian estimate(float[] row) {
    float[] mean = new float[centre.length];
    float[] precision = new float[centre.length];
    for (int d = 0; d < mean.length; d++) {
      double inverse = 1 / (row[COUNTS + d / size] + PRIOR_FRAMES);
      mean[d] = (float) (centre[d] + row[sums + d] * inverse);
      precision[d] = (float) (1 / variance(row, d, inverse));
    }
    return new Gaussian(mean, precision, multiSpace ? (float) weight(row, 0) : 1);
  }

  /** The most likely Gaussian, ready to score observations. */
  public Density density(float[] row) {
    double[] logWeights = new double[windows];
    double[] logMissing = new double[windows];
    for (int w = 0; multiSpace && w < windows; w++) {
      logWeights[w] = Math.log(weight(row, w));
      logMissing[w] = Math.log(1 - weight(row, w));
    }
    return Density.of(estimate(row), logWeights, logMissing);
  }

  /** A row with a share of a broader class's data added, to steady its estimate. */
  public static float[] blend(float[] row, float[] broader, double share) {
    float[] result = row.clone();
    for (int i = 0; i < result.length; i++) {
      result[i] += (float) share * broader[i];
    }
    return result;
  }
}
