package marytts.language.common.internal.markup;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns what parts the items of one line into pauses: bars, bullets, boxes and menu arrows. */
final class Drawing {
  /** Compiled when a line first has an arrow. */
  private static final class Patterns {
    static final String MARKS = "[*_`\"“”'«»()\\[\\]\\u2060]{0,4}+";
    static final Pattern ARROW = Pattern.compile("-{1,2}>|>>?+(?!=)|[→⇒➔➜➝➞➡⟶]\\uFE0F?");

    /** A name with a capital, as in Salvar, VPN and iCloud; a single letter is a variable. */
    static final Pattern MENU_ITEM =
        Pattern.compile(
            "\\h*+" + MARKS + "(?:\\p{Ll}?\\p{Lu}[\\p{L}\\p{M}]|[\\p{Lu}&&[^A-Z]]|E-|\\d\\p{Lu})");

    static final Pattern TWO_WORDY_STEPS =
        Pattern.compile(
            "\\h*+" + MARKS + "\\p{L}{3}[^>=<\\d.,;]{0,40}+>\\h*+" + MARKS + "\\p{L}{3}");
    static final Pattern TWO_CRUMBS =
        Pattern.compile(" \\p{Lu}\\p{Ll}[^/.,]{0,40}+(?<= )/ \\p{Lu}");
    static final Pattern FACE = Pattern.compile(">[._]<|¯\\\\_?\\(ツ\\)_?/¯");
    static final Pattern WORD = Pattern.compile("\\h*+" + MARKS + "\\p{L}[\\p{L}\\p{M}]");
  }

  private static final int LONGEST_ELLIPSIS = 5;

  private final Line line;
  private final boolean tableRow;
  private boolean inMenuPath;
  private boolean quoted;

  /** For a line, which may be a row of a table. */
  Drawing(Line line, boolean tableRow) {
    this.line = line;
    this.tableRow = tableRow;
  }

  /** Whether the character is a bullet, or part of a box, a bar or a geometric figure. */
  static boolean isDrawn(char c) {
    return c >= '─' && c <= '◿' || c >= '•' && "•‣⁃⦁∙".indexOf(c) >= 0;
  }

  /** Masks a drawn character. A triangle before a number tells which way it went, and stays. */
  int maskFigure(int index) {
    char c = line.at(index);
    if (!isDrawn(c)) {
      return index;
    }
    char next = line.at(line.visibleFrom(index + 1, 1));
    boolean trend = (c == '▲' || c == '▼') && Character.isDigit(next);
    return trend || c == '∙' && isBetweenDigits(index) ? index : pause(index, index + 1);
  }

  /** Masks any separator that begins here, and tells how far the text is settled. */
  int mask(int index) {
    char c = line.at(index);
    quoted |= c == '«' || c == '‹';
    inMenuPath &= c != '.' && c != ',';
    return switch (c) {
      case '|' ->
          tableRow || standsApart(index, line.runEnd(index))
              ? pause(index, line.runEnd(index))
              : index;
      case '·' ->
          standsApart(index, index + 1) && !isBetweenDigits(index)
              ? pause(index, index + 1)
              : index;
      case '»', '›' -> !quoted && standsApart(index, index + 1) ? pause(index, index + 1) : index;
      case '/' -> standsApart(index, index + 1) ? crumb(index) : index;
      case '.' -> leader(index);
      case '¯' -> face(index);
      case '<' -> pointer(index);
      case '=', '#' -> rule(index);
      case '-' -> line.at(index + 1) == '>' || line.at(index + 2) == '>' ? arrow(index) : index;
      case '>', '→', '⇒', '➔', '➜', '➝', '➞', '➡', '⟶' -> arrow(index);
      default -> maskFigure(index);
    };
  }

  /** A run of signs is drawn, but for the operator in {@code a === b}. */
  private int rule(int start) {
    int end = line.runEnd(start);
    boolean atEdge =
        line.visibleFrom(start - 1, -1) < 0 || line.visibleFrom(end, 1) >= line.length();
    if (end - start > (atEdge ? 2 : 3)) {
      return pause(start, end);
    }
    return line.at(end) == '>' ? end + 1 : end;
  }

  private int arrow(int start) {
    Matcher arrow = line.match(Patterns.ARROW, start);
    if (arrow == null) {
      return start;
    }
    int end = arrow.end();
    int masked = line.at(start) == '>' ? Math.max(face(start), pointer(start)) : start;
    if (masked > start) {
      return masked;
    }
    boolean comparison = arrow.group().equals(">");
    boolean step =
        line.match(Patterns.MENU_ITEM, end) != null
            || line.match(inMenuPath || !comparison ? Patterns.WORD : Patterns.TWO_WORDY_STEPS, end)
                != null;
    if (step && (inMenuPath || !comparison || !followsVariable(start))) {
      inMenuPath = true;
      pause(start, end);
    }
    return end;
  }

  /** Two slashes or more between names make a path, where one offers a choice. */
  private int crumb(int slash) {
    inMenuPath =
        line.match(inMenuPath ? Patterns.MENU_ITEM : Patterns.TWO_CRUMBS, slash + 1) != null;
    return inMenuPath ? pause(slash, slash + 1) : slash;
  }

  /** The dots that lead to a page number or a price. */
  private int leader(int start) {
    int end = line.runEnd(start);
    return end - start > LONGEST_ELLIPSIS && line.visibleFrom(end, 1) < line.length()
        ? pause(start, end)
        : end;
  }

  private int face(int start) {
    Matcher face = line.match(Patterns.FACE, start);
    return face == null ? start : line.fill(start, face.end(), ' ');
  }

  /** The angles of a link such as {@code << Back}, at either end of a line. */
  private int pointer(int start) {
    int end = line.runEnd(start);
    boolean points =
        line.at(start) == '>'
            ? line.visibleFrom(end, 1) == line.length() && Line.isSpace(line.at(start - 1))
            : line.at(start) == '<' && end - start > 1 && line.visibleFrom(start - 1, -1) < 0;
    return points ? pause(start, end) : start;
  }

  private boolean followsVariable(int index) {
    int last = line.visibleFrom(index - 1, -1);
    return line.at(last) < 0x80 && Line.isSpace(line.at(last - 1)) && last >= 0;
  }

  private boolean standsApart(int start, int end) {
    return Line.isSpace(line.at(start - 1)) && Line.isSpace(line.at(end));
  }

  private boolean isBetweenDigits(int index) {
    return Character.isDigit(line.at(line.visibleFrom(index - 1, -1)))
        && Character.isDigit(line.at(line.visibleFrom(index + 1, 1)));
  }

  private int pause(int start, int end) {
    return line.fill(start, end, Masks.PAUSE);
  }
}
