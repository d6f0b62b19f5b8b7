package marytts.voicebuilder.alignment;

import static marytts.hsmm.model.Stream.STATES;

import java.util.Arrays;
import marytts.voicebuilder.internal.matching.Emissions;

/** A plain hidden Markov model over a network, searched in full because nothing is known yet. */
final class Trellis {
  private static final double STAY = 0.62;
  private static final double STAY_IN_SILENCE = 0.88;
  private static final double PAUSE_AT_BREAK = 0.5;
  private static final double LEAST_LOG_RATIO = -40;
  private static final double NEGLIGIBLE = 1e-250;
  private static final float LEAST_POSTERIOR = 1e-3f;

  /** A skip over a pause comes from this many states back. */
  private static final int SKIP = STATES + 1;

  private final int[] columns;
  private final double[] stay;
  private final double[] enter;
  private final double[] skipIn;

  /** Takes the probability of being in a state in a frame. */
  interface Posteriors {
    void accept(int frame, int column, float probability);
  }

  /**
   * Sets up the transitions.
   *
   * @param columns for each state of the network, its column in the scores
   * @param pauseChance the probability of a pause between words where the text has no break
   */
  Trellis(Network network, int[] columns, double pauseChance) {
    this.columns = columns;
    stay = new double[columns.length];
    enter = new double[columns.length];
    skipIn = new double[columns.length];
    for (int s = 0; s < columns.length; s++) {
      Network.Slot slot = network.slotOf(s);
      boolean silent = slot.isPause() || s < STATES || s >= columns.length - STATES;
      stay[s] = silent ? STAY_IN_SILENCE : STAY;
      enter[s] = s == 0 ? 0 : 1 - stay[s - 1];
      if (slot.isPause() && s % STATES == 0) {
        double chance = slot.atBreak() ? PAUSE_AT_BREAK : pauseChance;
        skipIn[s + STATES] = enter[s] * (1 - chance);
        enter[s] *= chance;
      }
    }
  }

  /**
   * The forward-backward algorithm.
   *
   * @param sharpness the power to which likelihoods are raised; below 1 it keeps more paths alive
   * @return false if no path fits the frames
   */
  boolean expect(float[][] scores, double sharpness, Posteriors posteriors) {
    int last = columns.length - 1;
    float[][] likelihoods = likelihoods(scores, sharpness);
    double[][] forward = new double[scores.length][columns.length];
    forward[0][0] = 1;
    for (int t = 1; t < scores.length; t++) {
      double[] from = forward[t - 1];
      for (int s = 0; s <= last; s++) {
        double arriving = stay[s] * from[s] + (s > 0 ? enter[s] * from[s - 1] : 0);
        arriving += s >= SKIP ? skipIn[s] * from[s - SKIP] : 0;
        forward[t][s] = arriving * likelihoods[t][columns[s]];
      }
      normalise(forward[t]);
    }
    if (forward[scores.length - 1][last] == 0) {
      return false;
    }
    smoothBackwards(forward, posteriors);
    return true;
  }

  /** Each state shares its posterior among its predecessors, as they contributed to it. */
  private void smoothBackwards(double[][] forward, Posteriors posteriors) {
    double[] later = new double[columns.length];
    double[] earlier = new double[columns.length];
    later[columns.length - 1] = 1;
    for (int t = forward.length - 1; t > 0; t--) {
      double[] from = forward[t - 1];
      Arrays.fill(earlier, 0);
      for (int s = 0; s < columns.length; s++) {
        if (later[s] > LEAST_POSTERIOR) {
          posteriors.accept(t, columns[s], (float) later[s]);
        }
        if (later[s] > LEAST_POSTERIOR * LEAST_POSTERIOR) {
          double stayed = stay[s] * from[s];
          double entered = enter[s] * from[Math.max(0, s - 1)];
          double skipped = skipIn[s] * from[Math.max(0, s - SKIP)];
          double share = later[s] / (stayed + entered + skipped);
          earlier[s] += share * stayed;
          earlier[Math.max(0, s - 1)] += share * entered;
          earlier[Math.max(0, s - SKIP)] += share * skipped;
        }
      }
      double[] swap = later;
      later = earlier;
      earlier = swap;
    }
  }

  private static float[][] likelihoods(float[][] scores, double sharpness) {
    float[][] likelihoods = new float[scores.length][scores[0].length];
    for (int t = 0; t < scores.length; t++) {
      float best = Emissions.best(scores[t]);
      for (int c = 0; c < scores[t].length; c++) {
        likelihoods[t][c] =
            (float) Math.exp(Math.max(LEAST_LOG_RATIO, sharpness * (scores[t][c] - best)));
      }
    }
    return likelihoods;
  }

  private static void normalise(double[] row) {
    double sum = Double.MIN_NORMAL;
    for (double value : row) {
      sum += value;
    }
    double scale = 1 / sum;
    for (int s = 0; s < row.length; s++) {
      row[s] = row[s] * scale > NEGLIGIBLE ? row[s] * scale : 0;
    }
  }

  /** The state of each frame on the best path, or null if there are too few frames for any. */
  int[] bestPath(float[][] scores, double sharpness) {
    double[] logStay = Arrays.stream(stay).map(Math::log).toArray();
    double[] logEnter = Arrays.stream(enter).map(Math::log).toArray();
    double[] logSkip = Arrays.stream(skipIn).map(Math::log).toArray();
    byte[][] cameFrom = new byte[scores.length][columns.length];
    double[] best = new double[columns.length];
    Arrays.fill(best, 1, best.length, Double.NEGATIVE_INFINITY);
    for (int t = 1; t < scores.length; t++) {
      for (int s = columns.length - 1; s >= 0; s--) {
        double stayed = best[s] + logStay[s];
        double entered = best[Math.max(0, s - 1)] + logEnter[s];
        double skipped = best[Math.max(0, s - SKIP)] + logSkip[s];
        double top = stayed;
        if (entered > top) {
          top = entered;
          cameFrom[t][s] = 1;
        }
        if (skipped > top) {
          top = skipped;
          cameFrom[t][s] = SKIP;
        }
        best[s] = top + sharpness * scores[t][columns[s]];
      }
    }
    int state = columns.length - 1;
    if (best[state] == Double.NEGATIVE_INFINITY) {
      return null;
    }
    int[] path = new int[scores.length];
    for (int t = path.length - 1; t >= 0; t--) {
      path[t] = state;
      state -= cameFrom[t][state];
    }
    return path;
  }
}
