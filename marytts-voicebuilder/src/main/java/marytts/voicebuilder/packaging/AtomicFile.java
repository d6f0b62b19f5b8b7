package marytts.voicebuilder.packaging;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file all at once, so that a failed or stopped run leaves the old one as it was. */
public final class AtomicFile {
  /** Writes what the file is to hold. */
  public interface Content {
    /** Writes to an empty file, which it need not close. */
    void writeTo(FileChannel file) throws IOException;
  }

  private AtomicFile() {}

  /** Refuses a place that cannot be written, so that a long job can find out before it starts. */
  public static void checkWritable(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("cannot write " + file + ": it is not a regular file");
    } else if (!Files.isDirectory(folder)) {
      throw new IOException("cannot write " + file + ": there is no folder " + folder);
    } else if (!Files.isWritable(folder) || Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
  }

  /** Replaces the file with a text in UTF-8. */
  public static void writeText(Path file, String text) throws IOException {
    writeBytes(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Replaces the file with some bytes. */
  public static void writeBytes(Path file, byte[] bytes) throws IOException {
    write(file, channel -> Channels.newOutputStream(channel).write(bytes));
  }

  /** Writes the content beside the file, then gives it the file's name. */
  public static void write(Path file, Content content) throws IOException {
    checkWritable(file);
    Path target = Files.exists(file) ? file.toRealPath() : file;
    long unique = ThreadLocalRandom.current().nextLong(Long.MAX_VALUE);
    Path part = target.resolveSibling(".mary-" + Long.toHexString(unique) + ".part");
    part.toFile().deleteOnExit();
    try {
      try (FileChannel channel =
          FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        content.writeTo(channel);
      }
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}
