package marytts.voicebuilder.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.voicebuilder.corpus.Table.Row;

/**
 * Splits a table into rows and cells.
 *
 * <p>Spreadsheets quote cells as RFC 4180 says, while LJSpeech leaves quotation marks as they are,
 * unbalanced ones too. So a cell counts as quoted only if it is well formed from end to end.
 */
final class DelimitedText {

  static final String SEPARATORS = "|\t;,";

  private final String text;
  private final char separator;
  private final Matcher quotedCell;
  private final Pattern startOfAnotherRow;

  DelimitedText(String text, char separator) {
    this.text = text;
    this.separator = separator;
    String literal = Pattern.quote(String.valueOf(separator));
    quotedCell =
        Pattern.compile(" *\"((?:[^\"]++|\"\")*+)\" *(?=" + literal + "|\n|\\z)").matcher(text);
    startOfAnotherRow =
        Pattern.compile(
            "\n[^\\s\"]+" + literal + (separator == ',' || separator == ';' ? "\\S" : ""));
  }

  /** The separator that comes first in most lines: names hold none, while transcripts may. */
  static char detectSeparator(String text) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    char best = SEPARATORS.charAt(0);
    long bestCount = 0;
    for (char candidate : SEPARATORS.toCharArray()) {
      long count = lines.stream().filter(line -> firstSeparator(line) == candidate).count();
      if (count > bestCount) {
        best = candidate;
        bestCount = count;
      }
    }
    return best;
  }

  private static int firstSeparator(String line) {
    return line.strip().chars().filter(c -> SEPARATORS.indexOf(c) >= 0).findFirst().orElse(-1);
  }

  /** A comment, or the line with which Excel declares the separator. */
  static boolean isRemark(String lineStart) {
    return lineStart.startsWith("# ") || lineStart.startsWith("sep=");
  }

  /** The rows that hold anything, without empty cells at their ends. */
  Table table() {
    List<Row> rows = new ArrayList<>();
    int line = 1;
    for (int position = 0; position < text.length(); ) {
      List<String> cells = new ArrayList<>();
      int start = position;
      do {
        position = readCell(position, cells) + 1;
      } while (position <= text.length() && text.charAt(position - 1) == separator);
      while (!cells.isEmpty() && Listing.tidy(cells.get(cells.size() - 1)).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      if (!cells.isEmpty() && !isRemark(cells.get(0))) {
        rows.add(new Row(line, cells));
      }
      line += (int) text.substring(start, Math.min(position, text.length())).lines().count();
    }
    return new Table(String.valueOf(separator), rows);
  }

  /** Adds the cell at {@code start} and says where it ends. */
  private int readCell(int start, List<String> cells) {
    if (quotedCell.region(start, text.length()).lookingAt()
        && !startOfAnotherRow.matcher(quotedCell.group(1)).find()) {
      cells.add(quotedCell.group(1).replace("\"\"", "\""));
      return quotedCell.end();
    }
    int end = start;
    while (end < text.length() && text.charAt(end) != separator && text.charAt(end) != '\n') {
      end++;
    }
    cells.add(text.substring(start, end));
    return end;
  }
}
