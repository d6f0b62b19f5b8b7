package marytts.cli;

import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The plain sentences in the shared data. */
final class SharedText {
  private SharedText() {}

  /** Every so many of the shared plain sentences of {@code pt} or {@code vi}. */
  static List<String> sentences(String language, int count) throws IOException {
    Path file = Path.of(System.getProperty("shared.dir"), "data/text", language, "sentences.txt");
    assumeTrue("needs " + file, Files.exists(file));
    List<String> all = Files.readAllLines(file);
    return IntStream.range(0, count).mapToObj(i -> all.get(i * all.size() / count)).toList();
  }
}
