package marytts.language.common.internal.markup;

/**
 * A text with {@link Masks} in place of its markup, so that every index keeps its meaning. Each
 * line is worked out when it is first read. For one thread.
 */
public final class PlainView implements CharSequence {
  /** A longer line is taken in pieces, which bounds the work of every search. */
  private static final int MAX_PIECE_CHARS = 2000;

  private final CharSequence source;
  private final StringBuilder plain = new StringBuilder();
  private final Blocks blocks = new Blocks();
  private final Html html;

  /** A view of the text, which must not change. */
  public PlainView(CharSequence source) {
    this.source = source;
    this.html = new Html(source);
  }

  @Override
  public int length() {
    return source.length();
  }

  @Override
  public char charAt(int index) {
    readTo(index + 1);
    return plain.charAt(index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    readTo(end);
    return plain.substring(start, end);
  }

  @Override
  public String toString() {
    return subSequence(0, length()).toString();
  }

  private void readTo(int end) {
    while (plain.length() < Math.min(end, length())) {
      int start = plain.length();
      Line line = new Line(source.subSequence(start, pieceEnd(start)), start);
      int from = html.continueOn(line);
      Blocks.Kind kind = from == 0 && line.isWhole() ? blocks.mask(line) : blocks.last();
      new Inlines(line, kind, html).mask(from);
      plain.append(line.text());
    }
  }

  /** A piece starts with the line end before it, which the piece may turn into a break. */
  private int pieceEnd(int start) {
    int limit = Math.min(length(), start + MAX_PIECE_CHARS);
    int lastSpace = limit;
    int lastStop = 0;
    for (int i = start + 1; i < limit; i++) {
      char c = source.charAt(i);
      if (Line.isLineEnd(c)) {
        return i;
      }
      if (i > start + MAX_PIECE_CHARS / 2 && (c == ' ' || c == '<')) {
        lastSpace = i;
        lastStop = ".>".indexOf(source.charAt(i - 1)) >= 0 ? i : lastStop;
      }
    }
    return limit == length() ? limit : lastStop > 0 ? lastStop : lastSpace;
  }
}
