package marytts.language.common.internal.english;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Reads and writes this package's models: gzip around a format name and the model's bytes. */
final class ModelFiles {
  private static final int BUFFER_BYTES = 1 << 16;

  private ModelFiles() {}

  static ByteBuffer load(Class<?> anchor, String resource, String format) {
    try (InputStream file = anchor.getResourceAsStream(resource)) {
      if (file == null) {
        throw new IllegalStateException("the model " + resource + " is missing");
      }
      try (DataInputStream in = new DataInputStream(new GZIPInputStream(file, BUFFER_BYTES))) {
        if (!in.readUTF().equals(format)) {
          throw new IllegalStateException(resource + " is not in the format " + format);
        }
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the model " + resource, e);
    }
  }

  /** Writes a model and closes the stream. */
  static void write(OutputStream file, String format, byte[] model) throws IOException {
    try (DataOutputStream out = new DataOutputStream(new GZIPOutputStream(file))) {
      out.writeUTF(format);
      out.writeInt(model.length);
      out.write(model);
    }
  }
}
