package marytts.hsmm.internal.detail;

/** Fits detail to other state lengths, state by state, so that a burst stays in its place. */
public final class Stretch {
  private Stretch() {}

  /**
   * Adds stretched rows to a track.
   *
   * @param fromFrames the lengths of the rows' states, each at least 1
   * @param toFrames the lengths that they get
   */
  public static void add(
      float[][] rows, int[] fromFrames, int[] toFrames, double[][] track, int firstFrame) {
    int frame = firstFrame;
    int stateStart = 0;
    for (int state = 0; state < toFrames.length; state++) {
      for (int t = 0; t < toFrames[state]; t++) {
        double centre = stateStart + (t + 0.5) * fromFrames[state] / toFrames[state];
        double place = Math.max(0, centre - 0.5);
        int before = (int) place;
        float[] after = rows[Math.min(before + 1, rows.length - 1)];
        addBetween(rows[before], after, (float) (place - before), track[frame++]);
      }
      stateStart += fromFrames[state];
    }
  }

  private static void addBetween(float[] before, float[] after, float share, double[] row) {
    for (int m = 0; m < row.length; m++) {
      row[m] += before[m] + share * (after[m] - before[m]);
    }
  }
}
