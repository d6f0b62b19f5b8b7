package marytts.language.common.tagger;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** Reads Universal Dependencies treebanks in the CoNLL-U format. */
public final class Treebank {
  private static final int COLUMNS = 10;

  /** A syntactic word, with its universal class and its features, such as {@code Gender=Fem}. */
  public record Part(String form, String lemma, String universalClass, String features) {}

  /** A token as it is written. It has one part, or several: {@code no} is {@code em}, {@code o}. */
  public record Entry(String form, List<Part> parts) {}

  private Treebank() {}

  /** The sentences of a file, which is unpacked if its name ends in {@code .gz}. */
  public static List<List<Entry>> read(Path file) throws IOException {
    List<List<Entry>> sentences = new ArrayList<>();
    List<String[]> rows = new ArrayList<>();
    int lineNumber = 0;
    for (String line : lines(file)) {
      lineNumber++;
      if (line.isBlank()) {
        close(rows, sentences);
      } else if (!line.startsWith("#")) {
        String[] row = line.split("\t", -1);
        if (row.length != COLUMNS || !row[0].matches("\\d+([-.]\\d+)?")) {
          throw new IOException(file + ":" + lineNumber + ": not a CoNLL-U row of ten columns");
        }
        rows.add(row);
      }
    }
    close(rows, sentences);
    return sentences;
  }

  private static List<String> lines(Path file) throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      return new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8)).lines().toList();
    }
  }

  private static void close(List<String[]> rows, List<List<Entry>> sentences) {
    rows.removeIf(row -> row[0].contains(".")); // Empty nodes are not written in the text.
    List<Entry> sentence = new ArrayList<>();
    int next = 0;
    while (next < rows.size()) {
      String[] row = rows.get(next);
      String[] range = row[0].split("-");
      int first = next + range.length - 1;
      int count = Integer.parseInt(range[range.length - 1]) - Integer.parseInt(range[0]) + 1;
      next = Math.min(rows.size(), first + Math.max(1, count));
      List<Part> parts =
          rows.subList(first, next).stream().map(r -> new Part(r[1], r[2], r[3], r[5])).toList();
      sentence.add(new Entry(row[1], parts));
    }
    if (!sentence.isEmpty()) {
      sentences.add(sentence);
    }
    rows.clear();
  }
}
