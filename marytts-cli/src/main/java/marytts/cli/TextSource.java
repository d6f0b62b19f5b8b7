package marytts.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import marytts.language.common.io.TextFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command's text: its arguments, a file, or standard input. */
final class TextSource {
  private static final String STANDARD_INPUT = "standard input";
  private static final int SAMPLE_CHARS = 200;

  @Parameters(paramLabel = "TEXT", description = "The text. Default: standard input.")
  private List<String> words = List.of();

  @Option(
      names = {"-i", "--input"},
      paramLabel = "FILE",
      description = "Read the text from this file.")
  private Path file;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The text's encoding, such as windows-1258. Default: detect it.")
  private String encoding;

  /** Sets the file, which may be null, and the words. */
  void choose(Path input, List<String> text) {
    file = input;
    words = text;
  }

  /** Whether the command line names a text or a file. */
  boolean isGiven() {
    return file != null || !words.isEmpty();
  }

  /** A little text that needs much of the same data as the whole, without reading any input. */
  String sample() {
    String text = words.isEmpty() ? "a 1" : String.join(" ", words);
    return text.substring(0, Math.min(text.length(), SAMPLE_CHARS));
  }

  /** The encoding that the user named, or null. */
  Charset encoding() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("unknown encoding '" + encoding + "'", e);
    }
  }

  String read() throws IOException {
    if (file != null && !words.isEmpty()) {
      throw new IllegalArgumentException("give either a text or -i, not both");
    } else if (!words.isEmpty()) {
      return String.join(" ", words);
    }
    return file == null || file.toString().equals("-")
        ? TextFiles.decode(System.in.readAllBytes(), STANDARD_INPUT, encoding())
        : TextFiles.read(file, encoding());
  }

  /** Writes one line for each line. Lines of UTF-8 on standard input are answered as they come. */
  void mapLines(UnaryOperator<String> answer, PrintWriter out) throws IOException {
    if (isGiven() || encoding != null) {
      print(read(), answer, out);
      return;
    }
    ByteArrayOutputStream pending = new ByteArrayOutputStream();
    while (readLine(System.in, pending) && !out.checkError()) {
      String line = pending.toString(StandardCharsets.UTF_8);
      if (line.indexOf('\uFFFD') >= 0 || line.indexOf('\0') >= 0) {
        // Another encoding is told best from all of the text.
        System.in.transferTo(pending);
      }
      print(TextFiles.decode(pending.toByteArray(), STANDARD_INPUT, null), answer, out);
      pending.reset();
    }
  }

  private static boolean readLine(InputStream in, ByteArrayOutputStream line) throws IOException {
    for (int next = in.read(); next >= 0; next = next == '\n' ? -1 : in.read()) {
      line.write(next);
    }
    return line.size() > 0;
  }

  private static void print(String text, UnaryOperator<String> answer, PrintWriter out) {
    text.lines().map(answer).forEach(out::println);
  }
}
