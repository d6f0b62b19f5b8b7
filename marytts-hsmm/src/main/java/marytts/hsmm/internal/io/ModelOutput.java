package marytts.hsmm.internal.io;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Gathers the bytes of a model file, or of a part of one. Numbers are big-endian. */
public final class ModelOutput {
  private static final int LONGEST_STRING_BYTES = 0xffff;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  public void integer(int value) {
    bytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
  }

  public void real(double value) {
    bytes(ByteBuffer.allocate(Double.BYTES).putDouble(value).array());
  }

  public void floats(float... values) {
    ByteBuffer buffer = ByteBuffer.allocate(values.length * Float.BYTES);
    buffer.asFloatBuffer().put(values);
    bytes(buffer.array());
  }

  public void bytes(byte[] values) {
    out.writeBytes(values);
  }

  /** The remaining bytes after their length, so that a reader can pass over them. */
  public void block(ByteBuffer block) {
    byte[] values = new byte[block.remaining()];
    block.duplicate().get(values);
    integer(values.length);
    bytes(values);
  }

  /** UTF-8 after its length in 16 bits. */
  public void string(String text) {
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    if (utf8.length > LONGEST_STRING_BYTES) {
      throw new IllegalArgumentException("a model cannot hold a name of " + utf8.length + " bytes");
    }
    bytes(ByteBuffer.allocate(Short.BYTES).putShort((short) utf8.length).array());
    bytes(utf8);
  }

  /** Names without spaces, as one string. */
  public void names(List<String> names) {
    string(String.join(" ", names));
  }

  /** All that has been written. */
  public ByteBuffer toBuffer() {
    return ByteBuffer.wrap(out.toByteArray());
  }
}
