package marytts.hsmm.internal.network;

import marytts.hsmm.generation.Timeline;
import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.Stream;

/** The network's view of one utterance, and its blend with that of the trees. */
public final class SecondOpinion {
  private static final float LENGTH_SHARE = 0.6f;
  private static final double PITCH_SHARE = 0.8;

  /**
   * Three running means of this reach smooth like a Gaussian of 32 ms. The trees keep the say over
   * anything quicker, such as the shape of a tone.
   */
  private static final int REACH_FRAMES = 6;

  /** By segment; null for a pause or silence, which the trees decide alone. */
  private final float[][] outputs;

  /** Asks the network about each segment that has cues. */
  public SecondOpinion(ProsodyNetwork network, short[][] cues) {
    outputs = new float[cues.length][];
    for (int i = 0; i < cues.length; i++) {
      outputs[i] = cues[i] == null ? null : network.predict(cues[i]);
    }
  }

  /** A segment's state durations, all stretched alike towards the network's length. */
  public Gaussian blendDurations(int segment, Gaussian tree) {
    if (outputs[segment] == null) {
      return tree;
    }
    float[] frames = tree.mean().clone();
    float total = 0;
    for (float state : frames) {
      total += state;
    }
    float ratio = (float) Math.exp(outputs[segment][ProsodyNetwork.LOG_FRAMES]) / total;
    for (int state = 0; state < frames.length; state++) {
      frames[state] *= 1 + LENGTH_SHARE * (ratio - 1);
    }
    return new Gaussian(frames, tree.precision(), tree.voicedWeight());
  }

  /** Moves a track of log F0 towards the network's melody. */
  public void blendPitch(double[][] logF0, Timeline timeline) {
    double[] differences = new double[logF0.length];
    double[] weights = new double[logF0.length];
    int[] stateFrames = timeline.stateFrames();
    int t = 0;
    for (int state = 0; state < stateFrames.length; state++) {
      float[] wanted = outputs[state / Stream.STATES];
      for (int end = t + stateFrames[state]; t < end; t++) {
        if (wanted != null && logF0[t] != null) {
          differences[t] = wanted[state % Stream.STATES] - logF0[t][0];
          weights[t] = 1;
        }
      }
    }
    for (int pass = 0; pass < 3; pass++) {
      differences = runningSum(differences);
      weights = runningSum(weights);
    }
    for (t = 0; t < logF0.length; t++) {
      if (logF0[t] != null && weights[t] > 0) {
        logF0[t][0] += PITCH_SHARE * differences[t] / weights[t];
      }
    }
  }

  private static double[] runningSum(double[] values) {
    double[] sums = new double[values.length];
    double sum = 0;
    for (int t = -REACH_FRAMES; t < values.length; t++) {
      sum += t + REACH_FRAMES < values.length ? values[t + REACH_FRAMES] : 0;
      if (t >= 0) {
        sums[t] = sum;
        sum -= t >= REACH_FRAMES ? values[t - REACH_FRAMES] : 0;
      }
    }
    return sums;
  }
}
