package marytts.hsmm.vocoder;

/**
 * MELP's pulse dispersion filter: a triangular glottal pulse with its spectrum made flat. It
 * spreads a pulse's energy over time, as a real glottis does, and leaves the timbre alone.
 */
final class PulseDispersion {
  private static final double OPENING_SECONDS = 0.0028;
  private static final double CLOSING_SECONDS = 0.0006;

  private PulseDispersion() {}

  /** The response, with the instant of closure at time zero. */
  static Spectrum response(GrainTransform transform, int sampleRateHz) {
    int opening = (int) Math.round(OPENING_SECONDS * sampleRateHz);
    int closing = (int) Math.round(CLOSING_SECONDS * sampleRateHz);
    float[] pulse = new float[transform.size()];
    for (int n = 1; n < opening + closing; n++) {
      pulse[pulse.length - n] =
          n <= closing ? (float) n / closing : (float) (opening + closing - n) / opening;
    }
    Spectrum spectrum = new Spectrum(transform.bins());
    transform.forward(pulse, spectrum);
    for (int k = 0; k < transform.bins(); k++) {
      float magnitude = (float) Math.hypot(spectrum.re()[k], spectrum.im()[k]);
      spectrum.re()[k] = magnitude > 0 ? spectrum.re()[k] / magnitude : 1;
      spectrum.im()[k] = magnitude > 0 ? spectrum.im()[k] / magnitude : 0;
    }
    return spectrum;
  }
}
