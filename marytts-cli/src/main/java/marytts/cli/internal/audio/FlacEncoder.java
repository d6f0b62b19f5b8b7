package marytts.cli.internal.audio;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import net.sourceforge.javaflacencoder.EncodingConfiguration;
import net.sourceforge.javaflacencoder.EncodingConfiguration.SubframeType;
import net.sourceforge.javaflacencoder.FLACEncoder;
import net.sourceforge.javaflacencoder.FLACStreamOutputStream;
import net.sourceforge.javaflacencoder.StreamConfiguration;

/** FLAC (RFC 9639), which decodes to the very samples. */
final class FlacEncoder extends BlockEncoder {
  private static final int BLOCK_SAMPLES = 2048;

  /** The library's predictors fail on a block that is shorter than their order. */
  private static final int LEAST_PREDICTED_SAMPLES = 64;

  /** Where the header has the least and the greatest frame size, in three bytes each. */
  private static final int FRAME_SIZES_AT = 12;

  /** Where it has 64 bits of which the last 36 count the samples. */
  private static final int FORMAT_AND_LENGTH_AT = 18;

  private final OutputStream out;
  private final FLACEncoder flac = new FLACEncoder();
  private final ByteArrayOutputStream encoded = new ByteArrayOutputStream();
  private final int[] wide = new int[BLOCK_SAMPLES];
  private final byte[] openHeader;

  FlacEncoder(OutputStream out, int sampleRateHz, long samples) throws IOException {
    super(BLOCK_SAMPLES);
    this.out = out;
    flac.setStreamConfiguration(
        new StreamConfiguration(1, BLOCK_SAMPLES, BLOCK_SAMPLES, sampleRateHz, Short.SIZE));
    // The library's search among all predictors is slower, and prints to standard error.
    codeAs(SubframeType.FIXED);
    flac.setOutputStream(new FLACStreamOutputStream(encoded));
    flac.openFLACStream();
    openHeader = encoded.toByteArray();
    encoded.reset();
    // Zero says "unknown". The library leaves a placeholder there when it cannot seek.
    Arrays.fill(openHeader, FRAME_SIZES_AT, FORMAT_AND_LENGTH_AT, (byte) 0);
    out.write(samples == Format.UNKNOWN ? openHeader : header(samples));
  }

  private void codeAs(SubframeType type) {
    EncodingConfiguration coding = new EncodingConfiguration();
    coding.setSubframeType(type);
    flac.setEncodingConfiguration(coding);
  }

  private byte[] header(long samples) {
    ByteBuffer header = ByteBuffer.wrap(openHeader.clone());
    long format = header.getLong(FORMAT_AND_LENGTH_AT);
    return header.putLong(FORMAT_AND_LENGTH_AT, format | samples).array();
  }

  @Override
  void encode(short[] samples) throws IOException {
    encode(samples, samples.length, false);
  }

  @Override
  void encodeLast(short[] samples, int count) throws IOException {
    if (count < LEAST_PREDICTED_SAMPLES) {
      codeAs(SubframeType.VERBATIM);
    }
    encode(samples, count, true);
  }

  private void encode(short[] samples, int count, boolean last) throws IOException {
    Arrays.setAll(wide, i -> samples[i]);
    flac.addSamples(wide, count);
    if (flac.encodeSamples(count, last) != count) {
      throw new IllegalStateException("the FLAC encoder failed");
    }
    encoded.writeTo(out);
    encoded.reset();
  }

  @Override
  public byte[] finalHeader() {
    return header(samplesTaken());
  }
}
