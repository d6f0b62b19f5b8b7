package marytts.hsmm.generation;

/** Deepens the formants, which averaging has flattened. */
public final class Postfilter {
  private Postfilter() {}

  /** Scales c(2) onwards by {@code 1 + strength}. */
  public static void apply(double[][] cepstra, double strength) {
    for (double[] frame : cepstra) {
      for (int m = 2; m < frame.length; m++) {
        frame[m] *= 1 + strength;
      }
    }
  }
}
