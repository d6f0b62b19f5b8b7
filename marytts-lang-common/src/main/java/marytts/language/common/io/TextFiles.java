package marytts.language.common.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Decodes users' text files. The text is in NFC, has no byte-order mark, and ends its lines with
 * {@code \n}.
 *
 * <p>UTF-8, UTF-16, Windows-1252 and the installed {@link LegacyCodePage}s are detected. Anything
 * else is an {@link EncodingException} until the caller names the encoding. A byte-order mark
 * overrules the caller.
 */
public final class TextFiles {
  private static final Pattern LINE_END = Pattern.compile("\\r*\\n|[\\r\\x85\\x{2028}\\x{2029}]");

  /** Byte-order marks, which joined files have in the middle too, and the DOS end-of-file mark. */
  private static final Pattern FILE_MARKS = Pattern.compile("\\x{FEFF}|\\x1A\\z");

  private TextFiles() {}

  /** The text of a file whose encoding is to be detected. */
  public static String read(Path file) throws IOException {
    return read(file, null);
  }

  /** The text of a file, in the given encoding or, if that is null, in the detected one. */
  public static String read(Path file, Charset encoding) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder, not a text file");
    }
    try {
      return decode(Files.readAllBytes(file), file.toString(), encoding);
    } catch (NoSuchFileException e) {
      throw new IOException(file + " does not exist", e);
    } catch (AccessDeniedException e) {
      throw new IOException("no permission to read " + file, e);
    }
  }

  /** The lines of a file whose encoding is to be detected. */
  public static List<String> readLines(Path file) throws IOException {
    return read(file).lines().toList();
  }

  /**
   * The text that some bytes hold.
   *
   * @param source what errors call the bytes, such as {@code standard input}
   * @param encoding their encoding, or null to detect it
   */
  public static String decode(byte[] bytes, String source, Charset encoding) throws IOException {
    Charset charset = EncodingDetector.fromByteOrderMark(bytes).orElse(encoding);
    if (charset == null) {
      charset = EncodingDetector.detect(bytes, source);
    }
    String text = decodeStrictly(bytes, source, charset);
    if (text.indexOf('\0') >= 0) {
      throw new EncodingException(source + " is not " + charset + " text: it holds zero bytes");
    }
    text = LINE_END.matcher(FILE_MARKS.matcher(text).replaceAll("")).replaceAll("\n");
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static String decodeStrictly(byte[] bytes, String source, Charset charset)
      throws EncodingException {
    ByteBuffer input = ByteBuffer.wrap(bytes);
    try {
      return charset.newDecoder().decode(input).toString();
    } catch (CharacterCodingException e) {
      CharBuffer before = charset.decode(ByteBuffer.wrap(bytes, 0, input.position()));
      long line = LINE_END.matcher(before).results().count() + 1;
      throw new EncodingException(source + ", line " + line + ": not valid " + charset);
    }
  }
}
