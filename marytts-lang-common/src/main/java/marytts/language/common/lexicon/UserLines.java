package marytts.language.common.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the written form and the reading on each line of a user lexicon, typed or exported. */
final class UserLines {
  /** The two cells of an entry. */
  record Entry(String written, String reading) {}

  /** The first of these that a line has after its first character parts word and reading. */
  private static final String SEPARATORS = "\t=|;,";

  private static final Pattern EXCEL_SEPARATOR =
      Pattern.compile("\"?(?i:sep)=([\t|;,])\"?[\\s|;,]*");
  private static final Pattern COMMENT = Pattern.compile("\\s#\\s.*");
  private static final Pattern EMPTY = Pattern.compile("#.*|\"#.*|[;,|\"\\s]*");
  private static final Pattern QUOTED =
      Pattern.compile("\\s*+\"(?:[^\"]++|\"\")++\"(?=\\s*+(?:[\t=|;,]|$))");
  private static final Pattern OPEN_CELL = Pattern.compile("[\t|;,]\"(?:[^\"]++|\"\")*+$");
  private static final Pattern WORD_TITLE =
      Pattern.compile(
          "(?iu)(?:word|term|text|written|palavra|termo|texto|palabra|término|từ|chữ)s?");
  private static final Pattern READING_TITLE =
      Pattern.compile(
          "(?iu)(?:reading|pronunciation|respelling|phones|leitura|pronúncia|lectura|pronunciación"
              + "|cách đọc|phát âm)s?");

  /** What a header or Excel's first line has told about the rows. */
  private record Columns(char separator, int written, int reading) {}

  private Columns columns;
  private boolean first = true;

  /** The lines so far of a row whose last cell is still in quotes. */
  private String unfinished = "";

  /**
   * The entry on the next line; empty for a comment, a header and the like.
   *
   * @throws IllegalArgumentException if the line has no separator
   */
  Optional<Entry> read(String rawLine) {
    Matcher excel = EXCEL_SEPARATOR.matcher(rawLine);
    if (first && excel.matches()) {
      columns = new Columns(excel.group(1).charAt(0), 0, 1);
      return Optional.empty();
    }
    String row = unfinished + rawLine.replace('\u00A0', ' ');
    boolean open =
        !row.stripLeading().startsWith("#")
            && row.chars().filter(c -> c == '"').count() % 2 == 1
            && OPEN_CELL.matcher(row).find();
    unfinished = open ? row + " " : "";
    String line = COMMENT.matcher(row).replaceFirst("");
    if (open || EMPTY.matcher(line.strip()).matches() || first && readHeader(line)) {
      return Optional.empty();
    }
    boolean inColumns = columns != null && line.strip().indexOf(columns.separator()) >= 0;
    return Optional.of(inColumns ? entryInColumns(line) : typedEntry(line.strip()));
  }

  /** Whether a cell in quotes has been opened and not closed. */
  boolean isInsideCell() {
    return !unfinished.isEmpty();
  }

  private boolean readHeader(String line) {
    first = false;
    for (char separator : SEPARATORS.replace("=", "").toCharArray()) {
      List<String> titles = cells(line, separator);
      int written = indexOf(WORD_TITLE, titles);
      int reading = indexOf(READING_TITLE, titles);
      if (written >= 0 && reading >= 0) {
        columns = new Columns(separator, written, reading);
        return true;
      }
    }
    return false;
  }

  private static int indexOf(Pattern title, List<String> cells) {
    return cells.stream().map(cell -> title.matcher(cell).matches()).toList().indexOf(true);
  }

  private Entry entryInColumns(String line) {
    List<String> cells = cells(line, columns.separator());
    while (cells.size() <= Math.max(columns.written(), columns.reading())) {
      cells.add("");
    }
    return new Entry(cells.get(columns.written()), cells.get(columns.reading()).replace('\t', ' '));
  }

  private static List<String> cells(String line, char separator) {
    List<String> cells = new ArrayList<>();
    for (String rest = line + separator; !rest.isEmpty(); ) {
      int end = rest.indexOf(separator, rest.charAt(0) == separator ? 0 : quotedLength(rest));
      cells.add(cell(rest.substring(0, end)));
      rest = rest.substring(end + 1);
    }
    return cells;
  }

  /** Without a header, each line has a separator of its own. */
  private static Entry typedEntry(String line) {
    int at = separatorOf(line);
    String rest = line.substring(at + 1).replaceFirst("^[\\s=]+", "");
    int note = line.charAt(at) == '=' ? -1 : columnBreak(rest, line.charAt(at), 0);
    return new Entry(
        cell(line.substring(0, at).replaceFirst("(?<=.)=\\s*$", "")),
        cell((note < 0 ? rest : rest.substring(0, note)).replaceFirst("[\\s;,]+$", "")));
  }

  /** A sign inside a quoted word, or in a note after two full columns, parts nothing. */
  private static int separatorOf(String line) {
    int from = Math.max(1, quotedLength(line));
    int found = -1;
    for (char separator : SEPARATORS.toCharArray()) {
      int at = line.indexOf(separator, from);
      if (at > 0 && (found < 0 || separator != '=' && endsReadingBefore(line, at, found))) {
        found = at;
      }
    }
    if (found < 0) {
      throw new IllegalArgumentException("expected 'word = reading'");
    }
    return found;
  }

  private static boolean endsReadingBefore(String line, int separator, int limit) {
    String rest = line.substring(separator + 1);
    int end = columnBreak(rest, line.charAt(separator), 1);
    boolean signInReading = separator + quotedLength(rest) >= limit;
    // In "a,b,c = x" the commas belong to the word.
    boolean typed = line.indexOf(" = ") == limit - 1 && line.indexOf(' ') == limit - 1;
    return separator < limit && (signInReading || end >= 0 && separator + end < limit && !typed);
  }

  /** A comma before a space or between digits was typed as part of the reading. */
  private static int columnBreak(String text, char separator, int from) {
    int quoted = quotedLength(text);
    for (int at = text.indexOf(separator, Math.max(from, quoted));
        at >= 0;
        at = text.indexOf(separator, at + 1)) {
      char next = at + 1 < text.length() ? text.charAt(at + 1) : separator;
      boolean decimal = at > 0 && Character.isDigit(text.charAt(at - 1)) && Character.isDigit(next);
      if (separator != ',' || quoted > 0 || next != ' ' && !decimal) {
        return at;
      }
    }
    return -1;
  }

  private static int quotedLength(String text) {
    Matcher quoted = QUOTED.matcher(text);
    return quoted.lookingAt() ? quoted.end() : 0;
  }

  /** Takes off the quotes that spreadsheets put around a cell. */
  private static String cell(String text) {
    String cell = text.strip();
    boolean quoted = cell.length() > 2 && cell.startsWith("\"") && cell.endsWith("\"");
    return quoted ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip() : cell;
  }
}
