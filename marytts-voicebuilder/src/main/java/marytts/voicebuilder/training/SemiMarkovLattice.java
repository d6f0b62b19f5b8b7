package marytts.voicebuilder.training;

import java.util.Arrays;

/**
 * The forward-backward algorithm for a left-to-right hidden semi-Markov model.
 *
 * <p>Boundary j is the frame at which state j starts. With {@code a(j, s, e)} the probability that
 * state j lasts from s to e and emits those frames, {@code α(j+1, e) = Σ α(j, s) a(j, s, e)} and
 * {@code β(j, s) = Σ a(j, s, e) β(j+1, e)}. Two kinds of pruning keep the time linear: a boundary
 * stays within a band around its last estimate, and terms far below the largest are dropped.
 */
final class SemiMarkovLattice {
  private static final double BEAM_NATS = 16;
  private static final float LEAST_WEIGHT = 1e-4f;

  /** The log probabilities of one utterance's states. */
  interface Model {
    double logEmission(int state, int frame);

    double logDuration(int state, int frames);
  }

  private final int states;
  private final int[] earliest;
  private final int[] latest;

  /** For each state, the sum of its log emissions from its earliest start up to each frame. */
  private final double[][] emitted;

  private final double[][] logDurations;
  private final double[][] alpha;
  private final double[][] beta;
  private final double[] terms;

  /**
   * Runs both passes.
   *
   * @param stateFrames the last estimate, in which each state has at least one frame
   * @param bandFrames how far a boundary may move from it
   */
  SemiMarkovLattice(Model model, int[] stateFrames, int bandFrames) {
    states = stateFrames.length;
    int frames = Arrays.stream(stateFrames).sum();
    earliest = new int[states + 1];
    latest = new int[states + 1];
    int boundary = 0;
    for (int j = 1; j <= states; j++) {
      boundary += stateFrames[j - 1];
      earliest[j] = j == states ? frames : Math.max(earliest[j - 1] + 1, boundary - bandFrames);
      latest[j] = Math.min(frames - (states - j), boundary + bandFrames);
    }
    emitted = new double[states][];
    logDurations = new double[states][];
    for (int j = 0; j < states; j++) {
      emitted[j] = new double[latest[j + 1] - earliest[j] + 1];
      logDurations[j] = new double[emitted[j].length];
      for (int i = 1; i < emitted[j].length; i++) {
        emitted[j][i] = emitted[j][i - 1] + model.logEmission(j, earliest[j] + i - 1);
        logDurations[j][i] = model.logDuration(j, i);
      }
    }
    terms = new double[2 * bandFrames + 1];
    alpha = new double[states + 1][];
    beta = new double[states + 1][];
    forward();
    backward();
  }

  private double span(int state, int start, int end) {
    if (end <= start) {
      return Double.NEGATIVE_INFINITY;
    }
    return emitted[state][end - earliest[state]]
        - emitted[state][start - earliest[state]]
        + logDurations[state][end - start];
  }

  private void forward() {
    alpha[0] = new double[1];
    for (int j = 0; j < states; j++) {
      alpha[j + 1] = new double[latest[j + 1] - earliest[j + 1] + 1];
      for (int e = 0; e < alpha[j + 1].length; e++) {
        for (int s = 0; s < alpha[j].length; s++) {
          terms[s] = alpha[j][s] + span(j, earliest[j] + s, earliest[j + 1] + e);
        }
        alpha[j + 1][e] = logSum(alpha[j].length);
      }
    }
  }

  private void backward() {
    beta[states] = new double[1];
    for (int j = states - 1; j >= 0; j--) {
      beta[j] = new double[alpha[j].length];
      for (int s = 0; s < beta[j].length; s++) {
        for (int e = 0; e < beta[j + 1].length; e++) {
          terms[e] = span(j, earliest[j] + s, earliest[j + 1] + e) + beta[j + 1][e];
        }
        beta[j][s] = logSum(beta[j + 1].length);
      }
    }
  }

  private double logSum(int count) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      largest = terms[i] > largest ? terms[i] : largest;
    }
    double sum = 0;
    for (int i = 0; i < count; i++) {
      if (terms[i] > largest - BEAM_NATS) {
        sum += Math.exp(terms[i] - largest);
      }
    }
    return largest + Math.log(sum);
  }

  /** The posterior of every state's place and duration. */
  Occupancy occupancy() {
    Occupancy result =
        new Occupancy(
            new int[states],
            new float[states][],
            new float[states],
            new float[states],
            new int[states],
            alpha[states][0]);
    double expectedEnd = 0;
    int end = 0;
    for (int j = 0; j < states; j++) {
      expect(j, result);
      expectedEnd += result.meanFrames()[j];
      int rounded = Math.max(earliest[j + 1], Math.min(latest[j + 1], (int) (expectedEnd + 0.5)));
      result.stateFrames()[j] = Math.max(1, rounded - end);
      end += result.stateFrames()[j];
    }
    return result;
  }

  private void expect(int j, Occupancy result) {
    double total = alpha[states][0];
    double[] changes = new double[emitted[j].length];
    double mean = 0;
    double square = 0;
    for (int s = 0; s < alpha[j].length; s++) {
      if (alpha[j][s] + beta[j][s] - total < -BEAM_NATS) {
        continue;
      }
      for (int e = 0; e < beta[j + 1].length; e++) {
        int start = earliest[j] + s;
        int end = earliest[j + 1] + e;
        double logPosterior = alpha[j][s] + span(j, start, end) + beta[j + 1][e] - total;
        if (logPosterior > -BEAM_NATS) {
          double posterior = Math.exp(logPosterior);
          changes[s] += posterior;
          changes[end - earliest[j]] -= posterior;
          mean += posterior * (end - start);
          square += posterior * (end - start) * (end - start);
        }
      }
    }
    result.meanFrames()[j] = (float) mean;
    result.frameVariance()[j] = (float) Math.max(0, square - mean * mean);
    storeWeights(j, changes, result);
  }

  /** A frame's weight is the probability that the state has started less that it has ended. */
  private void storeWeights(int j, double[] changes, Occupancy result) {
    float[] weights = new float[changes.length];
    int first = -1;
    int last = -1;
    double weight = 0;
    for (int i = 0; i < weights.length; i++) {
      weight += changes[i];
      weights[i] = (float) weight;
      if (weight > LEAST_WEIGHT) {
        first = first < 0 ? i : first;
        last = i;
      }
    }
    result.firstFrame()[j] = earliest[j] + first;
    result.weights()[j] = Arrays.copyOfRange(weights, first, last + 1);
  }
}
