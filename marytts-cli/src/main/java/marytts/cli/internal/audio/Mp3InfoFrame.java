package marytts.cli.internal.audio;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The silent first frame of an MP3, with the tags of Xing and LAME. They give players the length,
 * and let them trim the encoder's delay and padding, so that captions keep time.
 */
final class Mp3InfoFrame {
  static final int GRANULE_SAMPLES = 576;

  private static final int HEADER_BYTES = 4;
  private static final int ENCODER_DELAY_SAMPLES = 576;
  private static final int LOWEST_MPEG1_RATE_HZ = 32_000;
  private static final int HAS_FRAME_COUNT = 1;

  /** The fields between the encoder's name and its delay, which are left unset. */
  private static final int UNSET_BYTES = 12;

  private static final int PADDING_BITS = 12;

  private Mp3InfoFrame() {}

  /**
   * The start of the frame.
   *
   * @param blank starts with the empty frame that LAME leaves for this one
   * @param samples the length of the speech, or {@link Format#UNKNOWN}
   */
  static byte[] of(byte[] blank, int sampleRateHz, long samples) {
    boolean mpeg1 = sampleRateHz >= LOWEST_MPEG1_RATE_HZ;
    int frameSamples = mpeg1 ? 2 * GRANULE_SAMPLES : GRANULE_SAMPLES;
    int monoSideInfoBytes = mpeg1 ? 17 : 9;
    ByteBuffer frame = ByteBuffer.allocate(blank.length).put(blank, 0, HEADER_BYTES);
    frame.put(new byte[monoSideInfoBytes]).put("Info".getBytes(StandardCharsets.US_ASCII));
    long padding = 0;
    if (samples == Format.UNKNOWN) {
      frame.putInt(0);
    } else {
      // LAME ends on the first whole frame that leaves a granule after the speech.
      long delayed = samples + ENCODER_DELAY_SAMPLES;
      long frames = (delayed + GRANULE_SAMPLES + frameSamples - 1) / frameSamples;
      padding = frames * frameSamples - delayed;
      frame.putInt(HAS_FRAME_COUNT).putInt((int) frames);
    }
    frame.put("LAME3.98r".getBytes(StandardCharsets.US_ASCII)).put(new byte[UNSET_BYTES]);
    int delayAndPadding = ENCODER_DELAY_SAMPLES << PADDING_BITS | (int) padding;
    frame.put((byte) (delayAndPadding >> Short.SIZE)).putShort((short) delayAndPadding);
    return Arrays.copyOf(frame.array(), frame.position());
  }
}
