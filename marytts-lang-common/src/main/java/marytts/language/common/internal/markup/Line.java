package marytts.language.common.internal.markup;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line, or a piece of a long one, while its markup is being masked. */
final class Line {
  private final StringBuilder text;
  private final int offset;

  /** Takes the characters that begin at an offset in the whole text. */
  Line(CharSequence text, int offset) {
    this.text = new StringBuilder(text);
    this.offset = offset;
  }

  static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r' || c == '\f' || c == 0x85 || c == 0x2028 || c == Masks.BREAK;
  }

  static boolean isSpace(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == Masks.PAUSE;
  }

  /** Whether this is part of a word: a letter, an accent or a digit. */
  static boolean isInWord(char c) {
    return Character.isLetterOrDigit(c) || c >= 0x300 && c <= 0x36F;
  }

  CharSequence text() {
    return text;
  }

  int offset() {
    return offset;
  }

  int length() {
    return text.length();
  }

  /** Whether the piece begins where a line does. */
  boolean isWhole() {
    return offset == 0 || isLineEnd(text.charAt(0));
  }

  /** The character at an index, or a space beyond either end. */
  char at(int index) {
    return index >= 0 && index < length() ? text.charAt(index) : ' ';
  }

  /** The first index from this one on, in steps of 1 or -1, with something to be seen. */
  int visibleFrom(int index, int step) {
    int i = index;
    while (i >= 0 && i < length() && (isSpace(at(i)) || at(i) == Masks.NOTHING)) {
      i += step;
    }
    return i;
  }

  /** The end of the run of one character that starts here. */
  int runEnd(int start) {
    int end = start + 1;
    while (end < length() && at(end) == at(start)) {
      end++;
    }
    return end;
  }

  /** The match that begins at an index, or null. The pattern may look behind it. */
  Matcher match(Pattern pattern, int start) {
    Matcher matcher = pattern.matcher(text).region(start, length()).useTransparentBounds(true);
    return matcher.lookingAt() ? matcher : null;
  }

  /** Fills a span with a mask, and gives its end. */
  int fill(int start, int end, char mask) {
    for (int i = start; i < end; i++) {
      text.setCharAt(i, mask);
    }
    return end;
  }

  int hide(int start, int end) {
    return fill(start, end, Masks.NOTHING);
  }

  /** Writes shorter text over a span, and gives its end. */
  int replace(int start, int end, String shorter) {
    text.replace(start, start + shorter.length(), shorter);
    return fill(start + shorter.length(), end, Masks.REST);
  }

  /** Ends the sentence of the line before. */
  void breakBefore() {
    if (isLineEnd(at(0))) {
      text.setCharAt(0, Masks.BREAK);
    }
  }
}
