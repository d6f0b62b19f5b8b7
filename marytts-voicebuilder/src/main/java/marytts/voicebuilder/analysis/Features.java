package marytts.voicebuilder.analysis;

import java.util.EnumMap;
import java.util.Map;
import marytts.hsmm.model.Stream;

/**
 * The parameters of one {@link Take}.
 *
 * @param f0Hz 0 in unvoiced frames
 * @param tracks the spectrum and the excitation's streams, by frame and dimension
 */
public record Features(
    int firstFrame, int recordedFrames, float[] f0Hz, Map<Stream, float[][]> tracks) {

  /** The length of the take. */
  public int frames() {
    return f0Hz.length;
  }

  /** The same features with another F0 track. */
  public Features withF0(float[] replacementHz) {
    return new Features(firstFrame, recordedFrames, replacementHz, new EnumMap<>(tracks));
  }

  /** The static features of any stream. Rows of log F0 are null where it is unvoiced. */
  public double[][] track(Stream stream) {
    double[][] track = new double[frames()][];
    for (int t = 0; t < track.length; t++) {
      if (stream == Stream.LOG_F0) {
        track[t] = f0Hz[t] > 0 ? new double[] {Math.log(f0Hz[t])} : null;
      } else {
        float[] row = tracks.get(stream)[t];
        track[t] = new double[row.length];
        for (int m = 0; m < row.length; m++) {
          track[t][m] = row[m];
        }
      }
    }
    return track;
  }
}
