package marytts.cli.audio;

import marytts.cli.internal.audio.PcmContainer;

/** The audio file formats of the host. Unlike Java's writers, these can start with no length. */
public enum Container {
  WAVE,
  AU,
  AIFF;

  /** The length of a stream whose end is not yet known. */
  public static final long UNKNOWN_LENGTH = PcmContainer.UNKNOWN_LENGTH;

  /** What the 32-bit size fields leave for samples. */
  public static final long MAX_DATA_BYTES = PcmContainer.MAX_DATA_BYTES;

  /** The content type that the host gives it. */
  public String mediaType() {
    return PcmContainer.valueOf(name()).mediaType();
  }

  /** What comes before the samples. */
  public byte[] header(int sampleRateHz, long dataBytes) {
    return PcmContainer.valueOf(name()).header(sampleRateHz, dataBytes);
  }

  /**
   * Puts the first {@code count} bytes, which are little-endian samples, into this format's order.
   */
  public void reorder(byte[] samples, int count) {
    PcmContainer.valueOf(name()).reorder(samples, count);
  }
}
