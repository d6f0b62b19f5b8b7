package marytts.cli.internal.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes the headers of WAV, AU and AIFF, which unlike Java's can start with no length. */
public enum PcmContainer {
  WAVE("audio/x-wav"),
  AU("audio/basic"),
  AIFF("audio/x-aiff");

  /** The length of a stream whose end is not yet known. */
  public static final long UNKNOWN_LENGTH = -1;

  /** What the 32-bit size fields leave for samples. */
  public static final long MAX_DATA_BYTES = 0xFFFF_FF00L;

  /** Stands for "until the end". Unlike all ones, it also suits readers that take it as signed. */
  private static final int STREAM_BYTES = 0x7FFF_F000;

  private static final int LONGEST_HEADER_BYTES = 54;
  private static final short BITS = 16;
  private static final short MONO = 1;

  private final String mediaType;

  PcmContainer(String mediaType) {
    this.mediaType = mediaType;
  }

  /** The content type that the host gives it. */
  public String mediaType() {
    return mediaType;
  }

  /** What comes before the samples. */
  public byte[] header(int sampleRateHz, long dataBytes) {
    if (dataBytes > MAX_DATA_BYTES) {
      throw new IllegalArgumentException("the speech is too long for one file of 4 GB");
    }
    int size = dataBytes == UNKNOWN_LENGTH && this != AU ? STREAM_BYTES : (int) dataBytes;
    ByteBuffer header = ByteBuffer.allocate(LONGEST_HEADER_BYTES);
    switch (this) {
      case WAVE -> wave(header.order(ByteOrder.LITTLE_ENDIAN), sampleRateHz, size);
      case AU -> au(header, sampleRateHz, size);
      case AIFF -> aiff(header, sampleRateHz, size);
    }
    return Arrays.copyOf(header.array(), header.position());
  }

  /**
   * Puts the first {@code count} bytes, which are little-endian samples, into this format's order.
   */
  public void reorder(byte[] samples, int count) {
    for (int i = 0; this != WAVE && i < count; i += Short.BYTES) {
      byte low = samples[i];
      samples[i] = samples[i + 1];
      samples[i + 1] = low;
    }
  }

  private static void wave(ByteBuffer header, int sampleRateHz, int size) {
    short linearPcm = 1;
    header.put(ascii("RIFF")).putInt(36 + size).put(ascii("WAVEfmt ")).putInt(16);
    header.putShort(linearPcm).putShort(MONO).putInt(sampleRateHz);
    header.putInt(sampleRateHz * Short.BYTES).putShort((short) Short.BYTES).putShort(BITS);
    header.put(ascii("data")).putInt(size);
  }

  private static void au(ByteBuffer header, int sampleRateHz, int size) {
    int linearPcm16 = 3;
    header.put(ascii(".snd")).putInt(28).putInt(size);
    header.putInt(linearPcm16).putInt(sampleRateHz).putInt(MONO);
    int emptyAnnotation = 0;
    header.putInt(emptyAnnotation);
  }

  private static void aiff(ByteBuffer header, int sampleRateHz, int size) {
    header.put(ascii("FORM")).putInt(46 + size).put(ascii("AIFFCOMM")).putInt(18);
    header.putShort(MONO).putInt(size >>> 1).putShort(BITS);
    // The rate is an 80-bit float: a biased exponent, then a mantissa with its leading one.
    int shift = Long.numberOfLeadingZeros(sampleRateHz);
    header.putShort((short) (16_383 + 63 - shift)).putLong((long) sampleRateHz << shift);
    header.put(ascii("SSND")).putInt(8 + size).putLong(0);
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
