package marytts.hsmm.generation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import marytts.hsmm.model.Gaussian;

/** Generates a stream over an utterance. A track has a row a frame, null where it is unvoiced. */
public final class Trajectories {
  private Trajectories() {}

  /** The frames from {@code start} to before {@code end}. */
  private record Run(int start, int end) {}

  /** Repeats each state's distribution for as many frames as it lasts. */
  public static Gaussian[] byFrame(Gaussian[] states, int[] stateFrames) {
    int total = 0;
    for (int length : stateFrames) {
      total += length;
    }
    Gaussian[] frames = new Gaussian[total];
    int start = 0;
    for (int state = 0; state < states.length; state++) {
      Arrays.fill(frames, start, start + stateFrames[state], states[state]);
      start += stateFrames[state];
    }
    return frames;
  }

  /** The stretches whose voiced weight is above a threshold. */
  private static List<Run> voicedRuns(Gaussian[] frames, double threshold) {
    List<Run> runs = new ArrayList<>();
    int start = 0;
    for (int t = 0; t <= frames.length; t++) {
      if (t == frames.length || frames[t].voicedWeight() <= threshold) {
        if (t > start) {
          runs.add(new Run(start, t));
        }
        start = t + 1;
      }
    }
    return runs;
  }

  /** The most likely track. Each voiced stretch is solved alone. */
  public static double[][] generate(Gaussian[] frames, double voicingThreshold) {
    double[][] track = new double[frames.length][];
    for (Run run : voicedRuns(frames, voicingThreshold)) {
      OnePassSolver.solve(frames, run.start, run.end, track);
    }
    return track;
  }
}
