package marytts.hsmm.model;

/**
 * The settings that analysis and synthesis must share.
 *
 * @param warping the all-pass constant that makes the cepstrum's frequency axis mel-like
 * @param order the index of the last mel-cepstral coefficient
 */
public record SignalFormat(int sampleRateHz, int frameShiftSamples, double warping, int order) {
  /** How many bands mix pulses and noise. */
  public static final int BANDS = 5;

  /** How many harmonics have a Fourier magnitude. */
  public static final int HARMONICS = 30;

  private static final int FRAMES_PER_SECOND = 200;

  /** The format for one of the rates at which voices are built. */
  public static SignalFormat forRate(int sampleRateHz) {
    int shift = sampleRateHz / FRAMES_PER_SECOND;
    return switch (sampleRateHz) {
      case 16_000 -> new SignalFormat(sampleRateHz, shift, 0.42, 39);
      case 22_050 -> new SignalFormat(sampleRateHz, shift, 0.455, 44);
      case 24_000 -> new SignalFormat(sampleRateHz, shift, 0.466, 44);
      case 48_000 -> new SignalFormat(sampleRateHz, shift, 0.554, 59);
      default ->
          throw new IllegalArgumentException(
              "the sample rate must be 16000, 22050, 24000 or 48000 Hz, not " + sampleRateHz);
    };
  }

  /** The edges of the bands: 0, 1, 2, 4, 6 and 8 kHz at 16 kHz, with the top two wider above. */
  public double[] bandEdgesHz() {
    double top = sampleRateHz / 2.0;
    return new double[] {0, 1000, 2000, 4000, Math.min(8000, (4000 + top) / 2), top};
  }

  /** The length of a frame. */
  public double frameSeconds() {
    return (double) frameShiftSamples / sampleRateHz;
  }

  /** The place of a frequency on the warped axis, both in radians. */
  public double warp(double radians) {
    return radians + 2 * Math.atan2(warping * Math.sin(radians), 1 - warping * Math.cos(radians));
  }

  /** How many static features a stream has. */
  public int size(Stream stream) {
    return switch (stream) {
      case SPECTRUM -> order + 1;
      case LOG_F0 -> 1;
      case APERIODICITY, VOICING_STRENGTH -> BANDS;
      case FOURIER_MAGNITUDES -> HARMONICS;
    };
  }
}
