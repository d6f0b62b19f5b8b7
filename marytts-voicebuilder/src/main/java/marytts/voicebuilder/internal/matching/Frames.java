package marytts.voicebuilder.internal.matching;

import java.util.Map;
import marytts.hsmm.model.Stream;
import marytts.voicebuilder.analysis.Features;

/** The coarse spectrum of some speech every 10 ms: mel cepstra, then their deltas. */
public record Frames(float[][] rows) {
  /** The time from one row to the next. */
  public static final double SECONDS = 0.01;

  /** Adds the dynamics to rows of {@link Emissions#CEPSTRA} coefficients. */
  public static Frames of(float[][] cepstra) {
    float[] noPitch = new float[cepstra.length];
    return new Frames(
        Emissions.observe(new Features(0, 0, noPitch, Map.of(Stream.SPECTRUM, cepstra))));
  }

  /** Thins out the features of a take, whose frames are shorter. */
  public static Frames of(Features features, double frameSeconds) {
    float[][] fine = features.tracks().get(Stream.SPECTRUM);
    int step = (int) Math.round(SECONDS / frameSeconds);
    float[][] cepstra = new float[fine.length / step][Emissions.CEPSTRA];
    for (int t = 0; t < cepstra.length * step; t++) {
      for (int m = 0; m < Emissions.CEPSTRA; m++) {
        cepstra[t / step][m] += fine[t][m] / step;
      }
    }
    return of(cepstra);
  }

  /** The number of rows. */
  public int length() {
    return rows.length;
  }
}
