package marytts.hsmm.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.util.Arrays;
import java.util.function.Supplier;

/** What the readers of a model and of its sections share. */
public final class ModelFiles {
  /** A damaged jar may claim any size for a file. */
  private static final int MOST_TRUSTED_BYTES = 1 << 25;

  private ModelFiles() {}

  /** Like {@link InputStream#readAllBytes}, which would fill twice the memory, piece by piece. */
  public static byte[] readAll(InputStream file) throws IOException {
    byte[] expected = new byte[Math.min(file.available(), MOST_TRUSTED_BYTES)];
    int count = file.readNBytes(expected, 0, expected.length);
    byte[] rest = file.readAllBytes();
    if (count == expected.length && rest.length == 0) {
      return expected;
    }
    byte[] all = Arrays.copyOf(expected, count + rest.length);
    System.arraycopy(rest, 0, all, count, rest.length);
    return all;
  }

  /** Runs a parser, and words its failures for the user. */
  public static <T> T parse(Supplier<T> parser) throws IOException {
    try {
      return parser.get();
    } catch (IllegalArgumentException e) {
      throw new IOException("the voice model does not fit this installation: " + e.getMessage(), e);
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new IOException("the voice model is malformed", e);
    }
  }
}
