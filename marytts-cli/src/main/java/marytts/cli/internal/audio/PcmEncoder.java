package marytts.cli.internal.audio;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Writes the samples as they are, in one of the host's containers or in none. */
final class PcmEncoder extends Encoder {
  private final OutputStream out;
  private final PcmContainer container;
  private final int sampleRateHz;
  private long dataBytes;

  /** The container is null for bare samples. */
  PcmEncoder(OutputStream out, PcmContainer container, int sampleRateHz, long samples)
      throws IOException {
    this.out = out;
    this.container = container;
    this.sampleRateHz = sampleRateHz;
    out.write(
        header(samples == Format.UNKNOWN ? PcmContainer.UNKNOWN_LENGTH : Short.BYTES * samples));
  }

  private byte[] header(long bytes) {
    return container == null ? new byte[0] : container.header(sampleRateHz, bytes);
  }

  @Override
  public void write(byte[] samples, int offset, int count) throws IOException {
    dataBytes += count;
    if (container == null || container == PcmContainer.WAVE) {
      out.write(samples, offset, count);
    } else {
      byte[] reordered = Arrays.copyOfRange(samples, offset, offset + count);
      container.reorder(reordered, count);
      out.write(reordered);
    }
  }

  @Override
  public void finish() {}

  @Override
  public byte[] finalHeader() {
    return header(dataBytes);
  }
}
