package marytts.voicebuilder.alignment;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The best path of a recording through its network.
 *
 * @param networkFrames the frames of each state; empty if the recording is too short for its text
 * @param misfit in its worst stretch, how many nats a frame the path lies below the best states
 */
record Fit(int[] networkFrames, double misfit) {
  private static final double SHARPNESS = 0.3;
  private static final double PAUSE_CHANCE = 0.02;

  /** About the length of a word that was added, dropped or changed. */
  private static final int STRETCH_FRAMES = 80;

  static Fit of(Network network, int[] columns, float[][] scores) {
    int[] path = new Trellis(network, columns, PAUSE_CHANCE).bestPath(scores, SHARPNESS);
    if (path == null) {
      return new Fit(new int[0], Double.POSITIVE_INFINITY);
    }
    int[] frames = new int[columns.length];
    double[] lossBefore = new double[path.length + 1];
    double worst = 0;
    for (int t = 0; t < path.length; t++) {
      frames[path[t]]++;
      double loss = Emissions.best(scores[t]) - scores[t][columns[path[t]]];
      lossBefore[t + 1] = lossBefore[t] + loss;
      worst = Math.max(worst, lossBefore[t + 1] - lossBefore[Math.max(0, t + 1 - STRETCH_FRAMES)]);
    }
    return new Fit(frames, worst / STRETCH_FRAMES);
  }

  boolean exists() {
    return networkFrames.length > 0;
  }

  byte[] toBytes() {
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES + Integer.BYTES * (1 + networkFrames.length));
    Arrays.stream(networkFrames)
        .forEach(bytes.putDouble(misfit).putInt(networkFrames.length)::putInt);
    return bytes.array();
  }

  static Fit read(ByteBuffer bytes) {
    double misfit = bytes.getDouble();
    int[] frames = new int[bytes.getInt()];
    Arrays.setAll(frames, state -> bytes.getInt());
    return new Fit(frames, misfit);
  }
}
