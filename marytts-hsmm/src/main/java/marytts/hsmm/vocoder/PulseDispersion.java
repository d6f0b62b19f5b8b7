package marytts.hsmm.vocoder;

/**
 * MELP's pulse dispersion filter: a triangular glottal pulse with its spectrum made flat. It
 * spreads a pulse's energy over time, as a real glottis does, and leaves the timbre alone.
 */
final class PulseDispersion {
  private static final double OPENING_SECONDS = 0.0028;
  private static final double CLOSING_SECONDS = 0.0006;

  private PulseDispersion() {}

  /** The phase of the response at a frequency, with the instant of closure at time zero. */
  static double phase(double radians, int sampleRateHz) {
    int opening = (int) Math.round(OPENING_SECONDS * sampleRateHz);
    int closing = (int) Math.round(CLOSING_SECONDS * sampleRateHz);
    if (radians == 0) {
      return 0;
    }
    // A triangle's second difference is three impulses, and is its spectrum times a negative real.
    double peak = 1.0 / closing + 1.0 / opening;
    double start = radians * (opening + closing);
    return Math.atan2(
        peak * Math.sin(radians * closing) - Math.sin(start) / opening,
        peak * Math.cos(radians * closing) - Math.cos(start) / opening - 1.0 / closing);
  }
}
