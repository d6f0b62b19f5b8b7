package marytts.voicebuilder.training;

import java.util.Arrays;

/**
 * Where each state of an utterance probably lies.
 *
 * @param firstFrame for each state, the frame of its first weight
 * @param weights for each state, the probability that each frame from there on belongs to it
 * @param meanFrames the expected duration of each state
 * @param frameVariance the variance of that duration
 * @param stateFrames whole durations, from the rounded expected boundaries
 */
record Occupancy(
    int[] firstFrame,
    float[][] weights,
    float[] meanFrames,
    float[] frameVariance,
    int[] stateFrames,
    double logLikelihood) {

  /** The occupancy of a segmentation that is taken as certain. */
  static Occupancy certain(int[] stateFrames) {
    int[] firstFrame = new int[stateFrames.length];
    float[][] weights = new float[stateFrames.length][];
    float[] meanFrames = new float[stateFrames.length];
    for (int s = 0; s < stateFrames.length; s++) {
      firstFrame[s] = s == 0 ? 0 : firstFrame[s - 1] + stateFrames[s - 1];
      weights[s] = new float[stateFrames[s]];
      Arrays.fill(weights[s], 1);
      meanFrames[s] = stateFrames[s];
    }
    return new Occupancy(
        firstFrame, weights, meanFrames, new float[stateFrames.length], stateFrames, 0);
  }
}
