package marytts.voicebuilder.alignment;

import java.nio.ByteBuffer;
import java.util.Arrays;
import marytts.voicebuilder.internal.matching.Emissions;

/**
 * The best path of a recording through its network.
 *
 * @param networkFrames the frames of each state; empty if the recording is too short for its text
 * @param misfit in its worst stretch, how many nats a frame the path lies below the best states
 * @param worstFrame the middle of the loss in that stretch
 */
record Fit(int[] networkFrames, double misfit, int worstFrame, Hesitation hesitation) {
  private static final double SHARPNESS = 0.3;
  private static final double PAUSE_CHANCE = 0.02;

  /** About the length of a word that was added, dropped or changed. */
  private static final int STRETCH_FRAMES = 80;

  static Fit of(Network network, int[] columns, float[][] scores) {
    int[] path = new Trellis(network, columns, PAUSE_CHANCE).bestPath(scores, SHARPNESS);
    if (path == null) {
      return new Fit(new int[0], Double.POSITIVE_INFINITY, 0, Hesitation.NONE);
    }
    int[] frames = new int[columns.length];
    double[] lossBefore = new double[path.length + 1];
    double worst = 0;
    int worstEnd = 0;
    for (int t = 0; t < path.length; t++) {
      frames[path[t]]++;
      double loss = Emissions.best(scores[t]) - scores[t][columns[path[t]]];
      lossBefore[t + 1] = lossBefore[t] + loss;
      double stretch = lossBefore[t + 1] - lossBefore[Math.max(0, t + 1 - STRETCH_FRAMES)];
      if (stretch > worst) {
        worst = stretch;
        worstEnd = t;
      }
    }
    int middle = worstEnd;
    while (middle > 0 && lossBefore[worstEnd + 1] - lossBefore[middle] < worst / 2) {
      middle--;
    }
    return new Fit(frames, worst / STRETCH_FRAMES, middle, Hesitation.NONE);
  }

  Fit with(Hesitation found) {
    return new Fit(networkFrames, misfit, worstFrame, found);
  }

  /** The state of the worst frame. */
  int worstState() {
    int state = 0;
    for (int end = networkFrames[0]; end <= worstFrame; end += networkFrames[state]) {
      state++;
    }
    return state;
  }

  boolean exists() {
    return networkFrames.length > 0;
  }

  byte[] toBytes() {
    int[] header = {
      worstFrame,
      hesitation.word(),
      hesitation.startFrame(),
      hesitation.frames(),
      networkFrames.length
    };
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES + Integer.BYTES * (header.length + networkFrames.length));
    bytes.putDouble(misfit).asIntBuffer().put(header).put(networkFrames);
    return bytes.array();
  }

  static Fit read(ByteBuffer bytes) {
    double misfit = bytes.getDouble();
    int worstFrame = bytes.getInt();
    Hesitation hesitation = new Hesitation(bytes.getInt(), bytes.getInt(), bytes.getInt());
    int[] frames = new int[bytes.getInt()];
    Arrays.setAll(frames, state -> bytes.getInt());
    return new Fit(frames, misfit, worstFrame, hesitation);
  }
}
