package marytts.cli.internal.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;

/** An encoder that works on blocks of one size, so its output does not depend on the writes. */
abstract class BlockEncoder extends Encoder {
  private final short[] block;
  private int filled;
  private long samplesTaken;

  BlockEncoder(int blockSamples) {
    block = new short[blockSamples];
  }

  /** Encodes a full block. */
  abstract void encode(short[] samples) throws IOException;

  /** Encodes the last samples, which are fewer than a block and may be none. */
  abstract void encodeLast(short[] samples, int count) throws IOException;

  final long samplesTaken() {
    return samplesTaken;
  }

  @Override
  public final void write(byte[] bytes, int offset, int count) throws IOException {
    ShortBuffer samples =
        ByteBuffer.wrap(bytes, offset, count).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    while (samples.hasRemaining()) {
      int taken = Math.min(samples.remaining(), block.length - filled);
      samples.get(block, filled, taken);
      filled += taken;
      samplesTaken += taken;
      if (filled == block.length) {
        filled = 0;
        encode(block);
      }
    }
  }

  @Override
  public final void finish() throws IOException {
    encodeLast(block, filled);
  }

  static byte[] bytesOf(short[] samples, int count) {
    ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * count).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asShortBuffer().put(samples, 0, count);
    return bytes.array();
  }
}
