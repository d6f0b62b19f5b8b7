package marytts.cli.internal.audio;

import java.io.IOException;
import java.io.OutputStream;

/** Takes whole little-endian samples, and writes them on in some format. */
public abstract class Encoder extends OutputStream {
  Encoder() {}

  @Override
  public final void write(int half) {
    throw new UnsupportedOperationException("only whole samples can be encoded");
  }

  @Override
  public abstract void write(byte[] samples, int offset, int count) throws IOException;

  /** Writes what is still held back. The stream underneath stays open. */
  public abstract void finish() throws IOException;

  /** After the finish: the start of the file with its true length, or nothing if it states none. */
  public byte[] finalHeader() {
    return new byte[0];
  }
}
