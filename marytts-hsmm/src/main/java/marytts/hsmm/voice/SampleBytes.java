package marytts.hsmm.voice;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import marytts.hsmm.engine.SampleStream;

/** Samples as little-endian bytes, computed a block at a time as they are read. */
public final class SampleBytes extends InputStream {
  private static final int BLOCK_SAMPLES = 2048;

  private final SampleStream samples;
  private int samplesLeft;

  /** Made at the first read, since the host opens all of a request's streams at once. */
  private short[] next;

  private ByteBuffer block = ByteBuffer.allocate(0);

  /** Reads a stream that has not been read from. */
  public SampleBytes(SampleStream samples) {
    this.samples = samples;
    this.samplesLeft = samples.length();
  }

  @Override
  public int read() {
    return fill() ? block.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int count) {
    if (count > 0 && !fill()) {
      return -1;
    }
    int stored = Math.min(count, block.remaining());
    block.get(bytes, offset, stored);
    return stored;
  }

  private boolean fill() {
    if (block.hasRemaining()) {
      return true;
    }
    int count = Math.min(BLOCK_SAMPLES, samplesLeft);
    if (next == null || count < next.length) {
      next = new short[count];
      block = ByteBuffer.allocate(Short.BYTES * count).order(ByteOrder.LITTLE_ENDIAN);
    }
    samplesLeft -= count == 0 ? 0 : samples.read(next, 0, count);
    block.clear().asShortBuffer().put(next);
    return count > 0;
  }
}
