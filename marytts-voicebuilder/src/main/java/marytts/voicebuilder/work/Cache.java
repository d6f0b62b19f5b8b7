package marytts.voicebuilder.work;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import marytts.language.common.internal.log.Log;
import marytts.voicebuilder.packaging.AtomicFile;

/**
 * Results on disk, each under a digest of all that it was computed from. An interrupted build finds
 * them again, and a changed input or a damaged file is simply computed anew.
 */
public final class Cache {
  /** Keeps nothing, for jobs that need each result once. */
  public static final Cache NONE = new Cache();

  private static final Log LOG = Log.of(Cache.class);

  private final Path folder;

  private Cache() {
    folder = null;
  }

  /** Creates the folder if need be. */
  public Cache(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
  }

  /** A name for some bytes that no other bytes will have. */
  public static String digest(byte[] bytes) {
    return name(sha256().digest(bytes));
  }

  /** The same name for the bytes of a file, which need not fit in memory. */
  public static String digest(Path file) {
    MessageDigest digest = sha256();
    try (InputStream bytes = new DigestInputStream(Files.newInputStream(file), digest)) {
      bytes.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file, e);
    }
    return name(digest.digest());
  }

  private static String name(byte[] digest) {
    return HexFormat.of().formatHex(digest, 0, 16);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  /** The stored result for these inputs, or else the computed one, which is then stored. */
  public ByteBuffer get(String inputs, Supplier<byte[]> compute) {
    return find(inputs).orElseGet(() -> put(inputs, compute.get()));
  }

  /** What is stored under a key, if it is there and whole. */
  public Optional<ByteBuffer> find(String key) {
    try {
      return folder == null ? Optional.empty() : Optional.ofNullable(read(file(key)));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot use the work folder " + folder + ": " + e, e);
    }
  }

  /** Stores a result in place of any other under its key, and returns it. */
  public ByteBuffer put(String key, byte[] result) {
    if (folder != null) {
      byte[] bytes = Arrays.copyOf(result, result.length + Integer.BYTES);
      ByteBuffer.wrap(bytes).putInt(result.length, checksum(result, result.length));
      try {
        AtomicFile.writeBytes(file(key), bytes);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return ByteBuffer.wrap(result);
  }

  private Path file(String key) {
    return folder.resolve(digest(key.getBytes(StandardCharsets.UTF_8)) + ".cache");
  }

  private static ByteBuffer read(Path file) throws IOException {
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
      int end = bytes.limit() - Integer.BYTES;
      boolean whole = end >= 0 && bytes.getInt(end) == checksum(bytes.array(), end);
      if (!whole) {
        LOG.warn("{} is damaged, and is computed anew", file);
      }
      return whole ? bytes.limit(end) : null;
    } catch (NoSuchFileException e) {
      return null;
    }
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
