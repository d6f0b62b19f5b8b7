package marytts.language.common.lexicon;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One of the editable tables that a language ships: UTF-8 lines of cells parted by tabs. Empty
 * lines and lines that start with {@code "# "} are skipped, so {@code #} itself can be a key.
 */
public final class LexiconTable {
  /** The cells of one line, and where it stands. */
  public record Row(String file, int line, List<String> cells) {
    /** The cell in a column, counted from 0. Refuses a row that is too short. */
    public String cell(int column) {
      if (column >= cells.size()) {
        throw error("expected " + (column + 1) + " cells parted by tabs");
      }
      return cells.get(column);
    }

    /** The cell in a column that rows may leave out. */
    public String cellOr(int column, String absent) {
      return column < cells.size() ? cells.get(column) : absent;
    }

    /** An exception that names this row's file and line. */
    public IllegalArgumentException error(String problem) {
      return new IllegalArgumentException(file + ":" + line + ": " + problem);
    }
  }

  private final List<Row> rows = new ArrayList<>();

  LexiconTable(String file, String text) {
    int number = 0;
    for (String line : text.split("\n")) {
      number++;
      String content = line.strip();
      if (!content.isEmpty() && !content.equals("#") && !content.startsWith("# ")) {
        rows.add(new Row(file, number, List.of(content.split("\t"))));
      }
    }
  }

  /** Reads a table from the class path, as {@link Class#getResourceAsStream} finds it. */
  public static LexiconTable load(Class<?> anchor, String resource) {
    try (InputStream in = anchor.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IllegalStateException("the table " + resource + " is missing");
      }
      return new LexiconTable(resource, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the table " + resource, e);
    }
  }

  /** All rows in order. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** The second cell of each row by its first, in order. Refuses a repeated key. */
  public Map<String, String> toMap() {
    Map<String, String> map = new LinkedHashMap<>();
    for (Row row : rows) {
      if (map.put(row.cell(0), row.cell(1)) != null) {
        throw row.error("'" + row.cell(0) + "' is listed twice");
      }
    }
    return Collections.unmodifiableMap(map);
  }

  /** Every cell of every row, in order. */
  public Set<String> toSet() {
    Set<String> set = new LinkedHashSet<>();
    for (Row row : rows) {
      set.addAll(row.cells());
    }
    return Collections.unmodifiableSet(set);
  }
}
