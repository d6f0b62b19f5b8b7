package marytts.voicebuilder.internal.detail;

/** The detail of a track: what is left when its Gaussian smoothing over time is taken away. */
final class QuickMovement {
  /** 10 ms. Trees already follow what is slower. */
  static final double SIGMA_FRAMES = 2;

  private static final int REACH_FRAMES = (int) (3 * SIGMA_FRAMES);
  private static final float[] KERNEL = kernel();

  private QuickMovement() {}

  private static float[] kernel() {
    float[] kernel = new float[2 * REACH_FRAMES + 1];
    double sum = 0;
    for (int i = 0; i < kernel.length; i++) {
      kernel[i] = (float) Math.exp(-0.5 * Math.pow((i - REACH_FRAMES) / SIGMA_FRAMES, 2));
      sum += kernel[i];
    }
    for (int i = 0; i < kernel.length; i++) {
      kernel[i] /= (float) sum;
    }
    return kernel;
  }

  /** By frame and dimension. The track counts as level beyond its ends. */
  static float[][] of(float[][] track) {
    float[][] detail = new float[track.length][];
    for (int t = 0; t < track.length; t++) {
      float[] row = track[t].clone();
      for (int i = 0; i < KERNEL.length; i++) {
        float[] near = track[Math.max(0, Math.min(track.length - 1, t + i - REACH_FRAMES))];
        for (int m = 0; m < row.length; m++) {
          row[m] -= KERNEL[i] * near[m];
        }
      }
      detail[t] = row;
    }
    return detail;
  }
}
