package marytts.voicebuilder.packaging;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file all at once, so that a failed or stopped run leaves the old one as it was. */
public final class AtomicFile {
  /** Writes what the file is to hold. */
  public interface Content {
    /** Writes to an empty file, which it need not close. */
    void writeTo(FileChannel file) throws IOException;
  }

  /** The files being written, which Ctrl-C would otherwise leave behind. */
  private static final Set<Path> PARTS = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> PARTS.forEach(part -> part.toFile().delete())));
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
    PARTS.add(part);
    try {
      try (FileChannel channel =
          FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        content.writeTo(channel);
      }
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw isFromTheDisk(e) ? new IOException("cannot write " + file + ": " + reason(e), e) : e;
    } finally {
      Files.deleteIfExists(part);
      PARTS.remove(part);
    }
  }

  /**
   * The system's own errors name no file, or the part, and their words depend on its language. They
   * are told from a failure to make the content by where they were thrown.
   */
  private static boolean isFromTheDisk(IOException e) {
    return e instanceof FileSystemException named
        ? String.valueOf(named.getFile()).endsWith(".part")
        : Arrays.stream(e.getStackTrace())
            .takeWhile(frame -> "java.base".equals(frame.getModuleName()))
            .anyMatch(frame -> frame.getMethodName().startsWith("write"));
  }

  private static String reason(IOException e) {
    String reason = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
    return reason == null ? e.toString() : reason;
  }
}
