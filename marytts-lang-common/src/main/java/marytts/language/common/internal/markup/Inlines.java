package marytts.language.common.internal.markup;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Walks one line from left to right, and masks the markup inside it. */
final class Inlines {
  /** Compiled when a line first has a mark that may be markup. */
  private static final class Patterns {
    static final Pattern ADDRESS =
        Pattern.compile("(?:://|(?<=\\b[A-Za-z]):\\\\)[^\\s<>\"|*`\\]\\u2060]*+");
    static final Pattern LINK =
        Pattern.compile(
            "\\[(?:[^\\[\\]]++|\\[[^\\[\\]]*+]){0,9}+(?<target>]"
                + "(?:\\((?![\\d,.]++\\))(?:[^\\s()]++|\\([^\\s()]*+\\)){0,9}+(?: ++\"[^\"]*+\")?\\)"
                + "|(?<=\\p{L}{2}])\\[[\\w-]*+]))");

    /** [^1] anywhere, and [1] after a mark, since after a word it may be an index. */
    static final Pattern FOOTNOTE =
        Pattern.compile("\\[\\^\\w++]|(?<=[.,;!?\"”\\u2060])\\[\\d{1,3}]|【[^【】†]*+†[^【】]*+】");

    static final Pattern TAG_AS_CODE = Pattern.compile("</?(?<name>\\w++) ?/?>(?=`)");
  }

  private final Line line;
  private final Blocks.Kind kind;
  private final Html html;
  private final Emphasis emphasis;
  private final Drawing drawing;

  Inlines(Line line, Blocks.Kind kind, Html html) {
    this.line = line;
    this.kind = kind;
    this.html = html;
    this.emphasis = new Emphasis(line);
    this.drawing = new Drawing(line, kind == Blocks.Kind.ROW);
  }

  /** Masks from an index to the end of the line. */
  void mask(int start) {
    for (int i = start; i < line.length(); ) {
      i = Math.max(i + 1, kind == Blocks.Kind.CODE ? drawing.maskFigure(i) : maskAt(i));
    }
    emphasis.finish();
  }

  /** Masks any markup that begins here, and tells how far the text is settled. */
  private int maskAt(int index) {
    return switch (line.at(index)) {
      case ':' -> skipAddress(index);
      case '\\' -> escape(index);
      case '$' -> Line.isInWord(line.at(index - 1)) ? index : Formulas.maskDollars(line, index);
      case '`' -> codeSpan(index);
      case '[', '【' -> link(index);
      case '<' -> Math.max(html.maskTag(line, index), drawing.mask(index));
      case '&' -> Entities.decode(line, index);
      case '*', '_', '~' -> emphasis.mask(index);
      default -> drawing.mask(index);
    };
  }

  /** The marks inside a web address or a Windows path are its own. */
  private int skipAddress(int colon) {
    Matcher address = Line.isSpace(line.at(colon + 1)) ? null : line.match(Patterns.ADDRESS, colon);
    if (address == null) {
      return colon;
    }
    int end = address.end();
    while (!Line.isInWord(line.at(end - 1)) && end > colon + 2) {
      end--;
    }
    return end;
  }

  private int escape(int backslash) {
    if ("*_#`|>~.!-+$%&".indexOf(line.at(backslash + 1)) >= 0) {
      return line.hide(backslash, backslash + 1) + 1;
    }
    return Formulas.mask(line, backslash);
  }

  /** What stands between the marks is read as it is written. */
  private int codeSpan(int start) {
    int end = line.runEnd(start);
    if (end == start + 1
        && Character.isLetter(line.at(start - 1))
        && Character.isLetter(line.at(end))) {
      return line.replace(start, end, "'");
    }
    int close = end;
    while (close < line.length() && line.at(close) != '`') {
      close++;
    }
    if (close == line.length()) {
      boolean apart = Line.isSpace(line.at(start - 1)) && Line.isSpace(line.at(end));
      return apart && end == start + 1 ? end : line.hide(start, end);
    }
    Matcher tag = line.match(Patterns.TAG_AS_CODE, end);
    if (tag != null) {
      line.hide(end, tag.start("name"));
      line.hide(tag.end("name"), tag.end());
    }
    line.hide(start, end);
    return line.hide(close, line.runEnd(close));
  }

  /** A link or a picture keeps its text, which may have markup of its own. */
  private int link(int start) {
    Matcher footnote = line.match(Patterns.FOOTNOTE, start);
    if (footnote != null) {
      return line.hide(start, footnote.end());
    }
    Matcher link = line.match(Patterns.LINK, start);
    if (link != null) {
      line.hide(link.start("target"), link.end());
      boolean picture = line.at(start - 1) == '!' && !Line.isInWord(line.at(start - 2));
      line.fill(
          picture ? start - 1 : start,
          start + 1,
          "(\"“«'*_".indexOf(line.at(start - 1)) < 0 ? ' ' : Masks.NOTHING);
    }
    return start;
  }
}
