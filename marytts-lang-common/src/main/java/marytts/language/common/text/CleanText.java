package marytts.language.common.text;

import java.text.Normalizer;
import java.util.Arrays;

/**
 * A stretch of the input in NFC, with plain marks and without invisible characters, which knows
 * where each of its characters was written. NFKC would lose ª and ².
 */
final class CleanText {
  private final StringBuilder text = new StringBuilder();
  private int[] starts;
  private int[] ends;

  /** Cleans the input from {@code from} to just before {@code to}. */
  CleanText(CharSequence input, int from, int to) {
    starts = new int[to - from];
    ends = new int[to - from];
    StringBuilder cluster = new StringBuilder();
    int start = from;
    int end = from;
    for (int i = from; i < to; ) {
      int c = Character.codePointAt(input, i);
      int next = i + Character.charCount(c);
      if (!Characters.isInvisible(c)) {
        if (cluster.isEmpty() || !Characters.combines(c)) {
          add(cluster, start, end);
          start = i;
        }
        cluster.appendCodePoint(Characters.plain(c));
        end = next;
      } else if (end == i && Characters.trails(c)) {
        end = next;
      }
      i = next;
    }
    add(cluster, start, end);
  }

  /** Moves a character with its accents to the text. */
  private void add(StringBuilder cluster, int start, int end) {
    int first = text.length();
    boolean composed = cluster.length() == 1 && cluster.charAt(0) < '\u0300';
    text.append(composed ? cluster : Normalizer.normalize(cluster, Normalizer.Form.NFC));
    cluster.setLength(0);
    if (text.length() > starts.length) {
      starts = Arrays.copyOf(starts, 2 * text.length());
      ends = Arrays.copyOf(ends, 2 * text.length());
    }
    Arrays.fill(starts, first, text.length(), start);
    Arrays.fill(ends, first, text.length(), end);
  }

  /** The token for some characters of the clean text, with their place in the input. */
  Token token(int from, int to, boolean spaceBefore) {
    return new Token(text.substring(from, to), spaceBefore, starts[from], ends[to - 1]);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
