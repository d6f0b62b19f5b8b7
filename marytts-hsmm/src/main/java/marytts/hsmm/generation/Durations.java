package marytts.hsmm.generation;

import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.Stream;

/** Chooses how many frames each segment and each of its states gets. */
public final class Durations {
  private Durations() {}

  /** The most likely length of each segment, divided by the rate. */
  public static int[] ofSegments(Gaussian[] segments, double rate) {
    if (!(rate > 0) || Double.isInfinite(rate)) {
      throw new IllegalArgumentException("the speaking rate must be above 0, not " + rate);
    }
    int[] frames = new int[segments.length];
    double owed = 0;
    for (int i = 0; i < segments.length; i++) {
      for (float mean : segments[i].mean()) {
        owed += mostLikely(mean) / rate;
      }
      frames[i] = (int) Math.max(1, Math.round(owed));
      owed -= frames[i];
    }
    return frames;
  }

  /** The most likely lengths of the states that add up to the length of each segment. */
  public static int[] ofStates(Gaussian[] segments, int[] segmentFrames) {
    if (segmentFrames.length != segments.length) {
      throw new IllegalArgumentException(
          segmentFrames.length + " durations were given for " + segments.length + " segments");
    }
    int[] frames = new int[segments.length * Stream.STATES];
    for (int i = 0; i < segments.length; i++) {
      if (segmentFrames[i] < 0) {
        throw new IllegalArgumentException("segment " + i + " has a negative duration");
      }
      int[] states = share(segments[i], segmentFrames[i]);
      System.arraycopy(states, 0, frames, i * Stream.STATES, Stream.STATES);
    }
    return frames;
  }

  /** Moves one frame at a time, where that costs the least likelihood. */
  private static int[] share(Gaussian segment, int total) {
    int[] frames = new int[Stream.STATES];
    int missing = total;
    for (int state = 0; state < frames.length; state++) {
      frames[state] = mostLikely(segment.mean()[state]);
      missing -= frames[state];
    }
    int shortest = total < Stream.STATES ? 0 : 1;
    int step = Integer.signum(missing);
    for (; missing != 0; missing -= step) {
      int best = 0;
      double leastCost = Double.POSITIVE_INFINITY;
      for (int state = 0; state < frames.length; state++) {
        double deviation = frames[state] - segment.mean()[state];
        double cost = (2 * step * deviation + 1) * segment.precision()[state];
        if (frames[state] + step >= shortest && cost < leastCost) {
          leastCost = cost;
          best = state;
        }
      }
      frames[best] += step;
    }
    return frames;
  }

  private static int mostLikely(float mean) {
    return Math.max(1, Math.round(mean));
  }
}
