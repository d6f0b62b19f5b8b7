package marytts.psola.unit;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Reads the blocks of a {@link UnitFile}, each with its length before it and a checksum after. */
final class BlockReader {
  static final String DAMAGED = "the PSOLA voice model is damaged or cut short";

  private static final int FIRST_BUFFER_BYTES = 1 << 16;
  private static final int SLAB_BYTES = 1 << 21;

  private final DataInputStream in;
  private byte[] buffer = new byte[FIRST_BUFFER_BYTES];
  private ByteBuffer slab = ByteBuffer.allocate(0);

  BlockReader(DataInputStream in) {
    this.in = in;
  }

  static int checksum(byte[] block, int length) {
    CRC32 checksum = new CRC32();
    checksum.update(block, 0, length);
    return (int) checksum.getValue();
  }

  byte[] next() throws IOException {
    int length = fill();
    return Arrays.copyOf(buffer, length);
  }

  /** The next block outside the heap, where the garbage collector does not copy it about. */
  ByteBuffer nextToKeep() throws IOException {
    int length = fill();
    if (slab.remaining() < length) {
      slab = ByteBuffer.allocateDirect(Math.max(SLAB_BYTES, length));
    }
    int start = slab.position();
    return slab.put(buffer, 0, length).slice(start, length);
  }

  /** The buffer grows only as bytes come, since a damaged length could ask for any amount. */
  private int fill() throws IOException {
    int length = in.readInt();
    for (int done = 0; done < length; ) {
      if (done == buffer.length) {
        buffer = Arrays.copyOf(buffer, (int) Math.min(length, 2L * done));
      }
      int count = Math.min(length, buffer.length) - done;
      in.readFully(buffer, done, count);
      done += count;
    }
    if (length < 0 || in.readInt() != checksum(buffer, length)) {
      throw new IOException(DAMAGED);
    }
    return length;
  }
}
