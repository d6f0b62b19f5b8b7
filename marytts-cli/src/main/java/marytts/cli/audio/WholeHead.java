package marytts.cli.audio;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Sends the start of a stream in one write, and all the rest as it comes. SoX tells the format of a
 * pipe from its first read, and refuses one that holds only a header.
 */
final class WholeHead extends OutputStream {
  static final int HEAD_BYTES = 512;

  private final OutputStream out;

  /** Null once it has been sent. */
  private ByteArrayOutputStream head = new ByteArrayOutputStream();

  WholeHead(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    if (head == null) {
      out.write(bytes, offset, count);
      return;
    }
    head.write(bytes, offset, count);
    if (head.size() >= HEAD_BYTES) {
      finish();
    }
  }

  /** Sends what is still held back. The stream underneath stays open. */
  void finish() throws IOException {
    if (head != null) {
      head.writeTo(out);
      head = null;
    }
  }
}
