package marytts.hsmm.model;

/** The kinds of parameter that a voice can model. Model files refer to them by name. */
public enum Stream {
  /** Mel-cepstrum of the spectral envelope. */
  SPECTRUM,
  /** Natural logarithm of F0 in hertz, in voiced frames only. */
  LOG_F0,
  /** Natural logarithm of the share of each band's amplitude that is noise. */
  APERIODICITY,
  /** Correlation of each band with itself one period later. */
  VOICING_STRENGTH,
  /** Natural logarithm of the residual's first harmonics, whose mean power is 1. */
  FOURIER_MAGNITUDES;

  /** The static feature, its delta and its delta-delta. */
  public static final int WINDOWS = 3;

  /** The states of each phone. */
  public static final int STATES = 5;

  /** Whether some frames have no value, so that the stream has a multi-space distribution. */
  public boolean isMultiSpace() {
    return this == LOG_F0;
  }
}
