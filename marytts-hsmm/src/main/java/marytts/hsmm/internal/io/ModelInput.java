package marytts.hsmm.internal.io;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads what {@link ModelOutput} writes. Throws {@link BufferUnderflowException} at the end. */
public final class ModelInput {
  private final ByteBuffer in;

  /** Reads the buffer's remaining bytes, and leaves its position alone. */
  public ModelInput(ByteBuffer bytes) {
    in = bytes.slice();
  }

  public boolean hasRemaining() {
    return in.hasRemaining();
  }

  public int integer() {
    return in.getInt();
  }

  public float single() {
    return in.getFloat();
  }

  public double real() {
    return in.getDouble();
  }

  public float[] floats(int count) {
    require((long) count * Float.BYTES);
    float[] values = new float[count];
    in.asFloatBuffer().get(values);
    in.position(in.position() + count * Float.BYTES);
    return values;
  }

  public byte[] bytes(int count) {
    require(count);
    byte[] values = new byte[count];
    in.get(values);
    return values;
  }

  /** Bytes after their length, without a copy. */
  public ByteBuffer block() {
    int length = in.getInt();
    require(length);
    ByteBuffer block = in.slice(in.position(), length);
    in.position(in.position() + length);
    return block;
  }

  public String string() {
    return new String(bytes(Short.toUnsignedInt(in.getShort())), StandardCharsets.UTF_8);
  }

  /** Names that were written as one string, parted by spaces. */
  public List<String> names() {
    String joined = string();
    return joined.isEmpty() ? List.of() : List.of(joined.split(" "));
  }

  private void require(long bytes) {
    if (bytes < 0 || bytes > in.remaining()) {
      throw new BufferUnderflowException();
    }
  }
}
