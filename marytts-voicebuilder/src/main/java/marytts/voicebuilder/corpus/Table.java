package marytts.voicebuilder.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The rows of a list, split into cells at some separator. */
record Table(String separator, List<Row> rows) {
  /** Separators that only ever part a name from its text. Each comes before those that it holds. */
  private static final List<String> PAIR_SEPARATORS =
      List.of("==", "::", "->", "=", " - ", ":", " ");

  /** What a spreadsheet adds to lines that it took for rows with empty cells. */
  private static final Pattern PADDING = Pattern.compile("(?:[;,]{2,}|(?<=[.!?\"]);)$");

  private static final int ROWS_TRIED = 200;

  /** The cells that start on a line, counted from 1. */
  record Row(int line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** Splits at the likeliest separator, unless another one sets more names of recordings apart. */
  static Table of(String text, Predicate<String> namesAudio) {
    char likeliest = DelimitedText.detectSeparator(text);
    boolean doubleEquals =
        2 * text.lines().filter(line -> line.matches("\"?[^\\s|;,]+ ?==.*")).count()
            > text.lines().filter(line -> !line.isBlank()).count();
    Table best = doubleEquals ? pairs(text, "==") : new DelimitedText(text, likeliest).table();
    long bestCount = best.mostNames(namesAudio);
    if (2 * bestCount > Math.min(ROWS_TRIED, best.rows.size())) {
      return best;
    }
    List<Table> others = new ArrayList<>();
    DelimitedText.SEPARATORS
        .chars()
        .forEach(separator -> others.add(new DelimitedText(text, (char) separator).table()));
    PAIR_SEPARATORS.forEach(separator -> others.add(pairs(text, separator)));
    for (Table other : others) {
      long count = other.mostNames(namesAudio);
      if (count > bestCount) {
        best = other;
        bestCount = count;
      }
    }
    return best;
  }

  /** Splits each line once. */
  static Table pairs(String text, String separator) {
    List<String> lines = text.lines().toList();
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = PADDING.matcher(Listing.tidy(lines.get(i))).replaceFirst("");
      if (line.length() > 1 && line.startsWith("\"") && line.endsWith("\"")) {
        line = line.substring(1, line.length() - 1).replace("\"\"", "\"");
      }
      if (!line.isEmpty() && !DelimitedText.isRemark(line)) {
        rows.add(new Row(i + 1, List.of(line.split(Pattern.quote(separator), 2))));
      }
    }
    return new Table(separator, rows);
  }

  /** Whether the separator is also a mark that sentences hold. */
  boolean isPunctuation() {
    return separator.equals(",") || separator.equals(";");
  }

  /** How many of the first rows name a recording in a column, and have more to say. */
  long names(int column, Predicate<String> namesAudio) {
    return rows.stream()
        .limit(ROWS_TRIED)
        .filter(row -> row.cells.size() > 1 && namesAudio.test(row.cell(column)))
        .count();
  }

  private long mostNames(Predicate<String> namesAudio) {
    return IntStream.range(0, width())
        .mapToLong(column -> names(column, namesAudio))
        .max()
        .orElse(0);
  }

  /** How many columns the table has, if it has no header to say so. */
  int width() {
    List<Row> full = rows.stream().filter(row -> row.cells.size() > 1).toList();
    int width = 2;
    while (hasColumn(full, width)) {
      width++;
    }
    return width;
  }

  /** A comma or semicolon before a space is a transcript's own, and starts no column. */
  private boolean hasColumn(List<Row> full, int column) {
    long count =
        full.stream()
            .filter(row -> row.cells.size() > column)
            .filter(row -> !(isPunctuation() && row.cell(column).startsWith(" ")))
            .count();
    return count > 0 && 2 * count >= full.size() + (isPunctuation() ? 1 : 0);
  }

  /** The separator as a message names it. */
  String separatorName() {
    return switch (separator) {
      case "\t" -> "a tab";
      case " " -> "a space";
      default -> "'" + separator + "'";
    };
  }
}
