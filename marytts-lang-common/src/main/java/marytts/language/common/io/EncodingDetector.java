package marytts.language.common.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;

/** Recognises the Unicode encodings by their bytes, and leaves the rest to {@link CodePages}. */
final class EncodingDetector {
  private static final char UNDECODABLE = 0xFFFD;

  private EncodingDetector() {}

  /** The encoding that a byte-order mark declares. */
  static Optional<Charset> fromByteOrderMark(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return Optional.of(UTF_8);
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return Optional.of(UTF_16LE);
    }
    return startsWith(bytes, 0xFE, 0xFF) ? Optional.of(UTF_16BE) : Optional.empty();
  }

  /** The encoding of bytes that have no byte-order mark. */
  static Charset detect(byte[] bytes, String source) throws EncodingException {
    int[] zerosByParity = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zerosByParity[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    // In UTF-16, most characters of a Latin script have a zero as their high byte.
    int surplus = zerosByParity[0] - zerosByParity[1];
    if (Math.abs(surplus) > bytes.length / 6) {
      return surplus > 0 ? UTF_16BE : UTF_16LE;
    }
    if (zerosByParity[0] + zerosByParity[1] > 0) {
      throw new EncodingException(source + " is not a text file: it holds zero bytes");
    }
    return isMostlyUtf8(bytes) ? UTF_8 : CodePages.choose(bytes, source);
  }

  /** Damaged UTF-8 counts, so that it is reported and not read as a code page. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    long broken = text.chars().filter(c -> c == UNDECODABLE).count();
    long sound = text.chars().filter(c -> c > 0x7F).count() - broken;
    return sound >= broken || Arrays.equals(text.getBytes(UTF_8), bytes);
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
