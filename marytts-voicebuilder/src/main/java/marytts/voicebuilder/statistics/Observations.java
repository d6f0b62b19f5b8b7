package marytts.voicebuilder.statistics;

import java.util.Arrays;
import marytts.hsmm.model.Stream;
import marytts.voicebuilder.analysis.Features;

/**
 * Static features followed by their deltas and delta-deltas. What is not defined is NaN: all of an
 * unvoiced frame of log F0, and the dynamics of a frame beside one or at an end.
 */
public final class Observations {
  private Observations() {}

  /** The observations of the first {@code size} features of a stream, a row for each frame. */
  public static float[][] of(Features features, Stream stream, int size) {
    float[][] statics = statics(features, stream);
    float[][] rows = new float[statics.length][Stream.WINDOWS * size];
    for (int t = 0; t < rows.length; t++) {
      float[] row = rows[t];
      float[] here = statics[t];
      System.arraycopy(here, 0, row, 0, size);
      if (t == 0 || t == rows.length - 1) {
        Arrays.fill(row, size, row.length, Float.NaN);
        continue;
      }
      float[] before = statics[t - 1];
      float[] after = statics[t + 1];
      for (int m = 0; m < size; m++) {
        // The factor 0 carries the NaN of an unvoiced frame into its delta.
        row[size + m] = 0.5f * (after[m] - before[m]) + 0 * here[m];
        row[2 * size + m] = before[m] - 2 * here[m] + after[m];
      }
    }
    return rows;
  }

  private static float[][] statics(Features features, Stream stream) {
    if (stream != Stream.LOG_F0) {
      return features.tracks().get(stream);
    }
    float[] f0Hz = features.f0Hz();
    float[][] logF0 = new float[f0Hz.length][];
    Arrays.setAll(logF0, t -> new float[] {f0Hz[t] > 0 ? (float) Math.log(f0Hz[t]) : Float.NaN});
    return logF0;
  }
}
