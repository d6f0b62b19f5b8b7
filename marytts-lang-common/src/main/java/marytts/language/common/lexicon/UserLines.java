package marytts.language.common.lexicon;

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
      Pattern.compile("\\s*+\"(?:[^\"]|\"\")++\"(?=\\s*+(?:[\t=|;,]|$))");
  private static final Pattern OPEN_NOTE = Pattern.compile("[\t;,].*[\t;,]\"(?:[^\"]|\"\")*+$");
  private static final Pattern HEADER =
      Pattern.compile(
          "(?iu)(?:word|term|text|written|palavra|termo|texto|palabra|término|từ|chữ)s?\n"
              + "(?:reading|pronunciation|respelling|phones|leitura|pronúncia|lectura|pronunciación"
              + "|cách đọc|phát âm)s?");

  private String separators = SEPARATORS;
  private boolean first = true;
  private boolean insideNote;

  /**
   * The entry on the next line; empty for a comment, a header and the like.
   *
   * @throws IllegalArgumentException if the line has no separator
   */
  Optional<Entry> read(String rawLine) {
    Matcher excel = EXCEL_SEPARATOR.matcher(rawLine);
    if (first && excel.matches()) {
      separators = excel.group(1) + SEPARATORS;
      return Optional.empty();
    }
    String line = COMMENT.matcher(rawLine.replace('\u00A0', ' ')).replaceFirst("").strip();
    if (insideNote || EMPTY.matcher(line).matches()) {
      insideNote &= rawLine.replace("\"\"", "").indexOf('"') < 0;
      return Optional.empty();
    }
    int at = separatorOf(line);
    char separator = line.charAt(at);
    String rest = line.substring(at + 1).replaceFirst("^[\\s=]+", "");
    int note = separator == '=' ? -1 : columnBreak(rest, separator, 0);
    insideNote = note >= 0 && OPEN_NOTE.matcher(rawLine).find();
    Entry entry =
        new Entry(
            cell(line.substring(0, at).replaceFirst("(?<=.)=\\s*$", "")),
            cell((note < 0 ? rest : rest.substring(0, note)).replaceFirst("[\\s;,]+$", "")));
    boolean header =
        first
            && separator != '='
            && HEADER.matcher(entry.written() + "\n" + entry.reading()).matches();
    first = false;
    return header ? Optional.empty() : Optional.of(entry);
  }

  /** Whether a note in quotes has been opened and not closed. */
  boolean isInsideNote() {
    return insideNote;
  }

  /** A sign inside a quoted word, or in a note after two full columns, parts nothing. */
  private int separatorOf(String line) {
    int from = Math.max(1, quotedLength(line));
    int found = -1;
    for (char separator : separators.toCharArray()) {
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
