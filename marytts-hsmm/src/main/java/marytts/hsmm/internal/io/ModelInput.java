package marytts.hsmm.internal.io;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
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
    FloatBuffer view = floatView(count);
    float[] values = new float[count];
    view.get(values);
    return values;
  }

  /** So many floats, without a copy. */
  public FloatBuffer floatView(long count) {
    return view(count * Float.BYTES).asFloatBuffer();
  }

  public byte[] bytes(int count) {
    require(count);
    byte[] values = new byte[count];
    in.get(values);
    return values;
  }

  /** Bytes after their length, without a copy. */
  public ByteBuffer block() {
    return view(in.getInt());
  }

  private ByteBuffer view(long length) {
    require(length);
    ByteBuffer view = in.slice(in.position(), (int) length);
    in.position(in.position() + (int) length);
    return view;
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
