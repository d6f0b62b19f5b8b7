package marytts.language.common.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.language.common.internal.markup.Masks;

/** Reduces the many ways to type a space, quote or hyphen to one each. */
final class Characters {
  private static final char ESCAPE = 0x1B;
  private static final char KEYCAP = 0x20E3;
  private static final int FIRST_TAG = 0xE0000;
  private static final Pattern COLOUR_CODE = Pattern.compile("\\[[\\d;]{0,30}m");

  private Characters() {}

  /** Whether the character parts tokens: any space, and controls, which are never spoken. */
  static boolean isSpace(char c) {
    return c <= ' '
        || c >= 0x7F
            && (Character.isSpaceChar(c)
                || Character.isISOControl(c)
                || c == '\u200B'
                || c == Masks.PAUSE);
  }

  /** Where a terminal's colour code that starts at this index ends; the index, if none does. */
  static int lastOfColourCode(CharSequence text, int index) {
    if (text.charAt(index) != ESCAPE) {
      return index;
    }
    Matcher code = COLOUR_CODE.matcher(text).region(index + 1, text.length());
    return code.lookingAt() ? code.end() - 1 : index;
  }

  /** Whether a line ends at this index. CR LF counts once. */
  static boolean endsLine(CharSequence text, int index) {
    return switch (text.charAt(index)) {
      case '\n', '\f', '\u0085', '\u2028', '\u2029' -> true;
      case '\r' -> index + 1 == text.length() || text.charAt(index + 1) != '\n';
      default -> false;
    };
  }

  /** Whether normalisation may join the character to the one before: an accent, or a jamo. */
  static boolean combines(int c) {
    if (c < 0x300) {
      return false;
    }
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || c >= 0x1160 && c <= 0x11FF;
  }

  /** Whether an invisible character is part of the visible one before it. */
  static boolean trails(int c) {
    return c >= 0xFE00 && c <= 0xFE0F || c == KEYCAP || c >= FIRST_TAG;
  }

  /** Whether the character is left out of tokens. */
  static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return type == Character.FORMAT || type == Character.SURROGATE || trails(c) && c < FIRST_TAG;
  }

  /** The usual form of a mark. */
  static int plain(int c) {
    return switch (c) {
      case '“', '”', '„', '‟', '「', '」' -> '"';
      case '‘', '’', '‚', '‛', 'ʼ', '´', '‹', '›' -> '\'';
      case '‐', '‑', '−' -> '-';
      case '‒' -> '–';
      case '―' -> '—';
      case '。' -> '.';
      case '、' -> ',';
      default -> c >= '！' && c <= '～' ? c - '！' + '!' : c;
    };
  }
}
