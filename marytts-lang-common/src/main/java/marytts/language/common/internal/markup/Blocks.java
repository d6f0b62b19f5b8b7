package marytts.language.common.internal.markup;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Masks the marks that give a whole line its part: headings, items, rules, rows and fences. */
final class Blocks {
  /** What a line is. */
  enum Kind {
    PROSE,
    /** Of a list. It may be wrapped onto further lines. */
    ITEM,
    /** A heading, or a line that is only drawn. */
    HEADING,
    ROW,
    CODE
  }

  /** Compiled when a line first begins with something other than a letter. */
  private static final class Patterns {
    static final Pattern FENCE = Pattern.compile("(?:```++|~~~++)(?<language>[\\w+#. -]{0,30})$");
    static final Pattern RULE = Pattern.compile("(?!:-\\|)(?:[-=*_~#+|:]\\h*+){3,}+$");
    static final Pattern LINK_TARGET =
        Pattern.compile("\\[[^]^]++]: ++<?(?:https?://|[./#])\\S++(?: \".*)?$");

    /** A comparison such as {@code > 5 anos} is no quotation. */
    static final Pattern QUOTE = Pattern.compile(">++(?![=<_.:]|\\h*+-?\\p{Sc}?\\d++(?![.)] ))");

    static final Pattern HEADING =
        Pattern.compile("#++(?=\\h)|##++(?=\\p{L})|==++(?=\\h*+\\p{L}.*==\\h*$)");
    static final Pattern BULLET =
        Pattern.compile(
            "(?:[-*–—]|\\+(?!\\h++\\d)|[|`+\\\\]--++|[-=]++>|[→⇒])(?=\\h++\\S)"
                + "|\\[[ xX]](?=\\h)|\\[\\^\\w++]:|\\[![A-Z]++]");
    static final Pattern NUMBER =
        Pattern.compile(
            "[*_]{0,2}+\\d{1,3}+(?:\\.\\d\\d?+)*+(?<mark>[.)]|\\uFE0F?\\u20E3)[*_]{0,2}+\\h++\\S");
    static final Pattern BOLD_TITLE = Pattern.compile("\\*\\*\\p{Lu}[^*]{0,80}+\\*\\*:?\\h*+$");
    static final Pattern COMMENT_OR_PROMPT = Pattern.compile("(?:#++|//++|\\$|>>>)(?=\\h)");
  }

  private Kind last = Kind.PROSE;
  private boolean fenced;
  private boolean fencedMarkdown;

  /** The kind of the line that was masked last. */
  Kind last() {
    return last;
  }

  /** Masks the start of the next line, and parts it from the one before where they differ. */
  Kind mask(Line line) {
    int start = line.visibleFrom(line.at(0) == 0xFEFF ? 1 : 0, 1);
    if (start >= line.length()) {
      return last;
    }
    Kind kind = fenced ? Kind.CODE : Kind.PROSE;
    boolean wrapped = last == Kind.ITEM && (start > 1 || Character.isLowerCase(line.at(start)));
    if (!Character.isLetter(line.at(start))) {
      kind = maskMarks(line, start);
    } else if (!fenced && line.at(start + 1) == ')') {
      kind = Kind.ITEM;
    }
    if (kind == Kind.PROSE && wrapped) {
      return last;
    }
    if (kind != Kind.PROSE || last != Kind.PROSE) {
      line.breakBefore();
    }
    last = kind;
    return kind;
  }

  private Kind maskMarks(Line line, int start) {
    Matcher fence = line.match(Patterns.FENCE, start);
    if (fence != null) {
      passFence(fence.group("language").strip());
    }
    if (fence != null
        || line.match(Patterns.RULE, start) != null
        || line.match(Patterns.LINK_TARGET, start) != null) {
      line.fill(start, line.length(), Masks.BREAK);
      return Kind.HEADING;
    }
    if (fenced) {
      blank(line, Patterns.COMMENT_OR_PROMPT, start);
      return Kind.CODE;
    }
    int text = start;
    for (int before = -1; text > before; ) {
      before = text;
      text = blank(line, Patterns.QUOTE, text);
    }
    return maskTitleOrItem(line, text);
  }

  /** What a fence calls Markdown is read as such, up to the bare fence that closes it. */
  private void passFence(String language) {
    if (fenced) {
      fenced = false;
    } else if (language.equals("markdown") || language.equals("md")) {
      fencedMarkdown = true;
    } else if (fencedMarkdown && language.isEmpty()) {
      fencedMarkdown = false;
    } else {
      fenced = true;
    }
  }

  private static Kind maskTitleOrItem(Line line, int start) {
    int afterHeading = blank(line, Patterns.HEADING, start);
    int text = blank(line, Patterns.BULLET, blank(line, Patterns.BULLET, afterHeading));
    Matcher number = line.match(Patterns.NUMBER, text);
    if (number != null) {
      line.fill(number.start("mark"), number.end("mark"), Masks.PAUSE);
    }
    if (afterHeading > start || text == start && line.match(Patterns.BOLD_TITLE, text) != null) {
      blankClosingMarks(line);
      return Kind.HEADING;
    }
    if (line.at(text) == '|' && line.at(text + 1) != '|') {
      return Kind.ROW;
    }
    return text > start || number != null ? Kind.ITEM : kindByFirst(line.at(text));
  }

  /** A box is drawn line by line, and an arrow or a picture serves as a bullet. */
  private static Kind kindByFirst(char first) {
    if (first >= '─' && first < '■') {
      return Kind.HEADING;
    }
    boolean picture = first >= '←' && first < 0x2C00 || first >= 0xD83C && first <= 0xD83E;
    return picture || Drawing.isDrawn(first) ? Kind.ITEM : Kind.PROSE;
  }

  /** The marks that may close a heading stand apart, unlike that of C#. */
  private static void blankClosingMarks(Line line) {
    int end = line.visibleFrom(line.length() - 1, -1) + 1;
    int start = end;
    while (line.at(start - 1) == '#' || line.at(start - 1) == '=') {
      start--;
    }
    if (line.at(start - 1) == ' ' || line.at(start) == '=') {
      line.fill(start, end, ' ');
    }
  }

  /** Blanks what fits at an index, and tells where the text goes on. */
  private static int blank(Line line, Pattern marks, int start) {
    Matcher found = line.match(marks, start);
    return found == null ? start : line.visibleFrom(line.fill(start, found.end(), ' '), 1);
  }
}
