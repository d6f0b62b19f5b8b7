package marytts.hsmm.generation;

/** The mean and variance of each dimension of a track, over the frames that count. */
public record Spread(int frames, double[] mean, double[] variance) {
  /** Measures the rows that are present and not silent. */
  public static Spread of(double[][] track, boolean[] silent, int size) {
    double[] mean = new double[size];
    double[] variance = new double[size];
    int frames = 0;
    for (int t = 0; t < track.length; t++) {
      double[] row = track[t];
      if (row != null && !silent[t]) {
        frames++;
        for (int m = 0; m < size; m++) {
          mean[m] += row[m];
          variance[m] += row[m] * row[m];
        }
      }
    }
    for (int m = 0; m < size && frames > 0; m++) {
      mean[m] /= frames;
      variance[m] = Math.max(0, variance[m] / frames - mean[m] * mean[m]);
    }
    return new Spread(frames, mean, variance);
  }
}
