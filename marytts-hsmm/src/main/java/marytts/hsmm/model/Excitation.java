package marytts.hsmm.model;

import java.util.List;

/** The ways to model the source that drives the filter. */
public enum Excitation {
  /** Pulses in voiced frames and noise in the others. */
  PULSE(),
  /** Pulses and noise, mixed by the aperiodicity of five bands. */
  APERIODICITY(Stream.APERIODICITY),
  /** MELP's model: band voicing strengths, Fourier magnitudes and pulse dispersion. */
  FOURIER(Stream.VOICING_STRENGTH, Stream.FOURIER_MAGNITUDES);

  private final List<Stream> streams;

  Excitation(Stream... streams) {
    this.streams = List.of(streams);
  }

  /** What it needs besides the spectrum and F0. */
  public List<Stream> streams() {
    return streams;
  }
}
