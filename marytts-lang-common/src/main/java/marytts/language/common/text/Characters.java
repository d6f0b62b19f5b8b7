package marytts.language.common.text;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reduces the many ways to type a space, quote or hyphen to one each. */
final class Characters {
  private static final char ESCAPE = 0x1B;
  private static final Pattern COLOUR_CODE = Pattern.compile("\\[[\\d;]{0,30}m");

  private Characters() {}

  /** Whether the character parts tokens: any space, and controls, which are never spoken. */
  static boolean isSpace(char c) {
    return c <= ' '
        || c >= 0x7F && (Character.isSpaceChar(c) || Character.isISOControl(c) || c == '\u200B');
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

  /**
   * The text in NFC, with plain marks and without invisible characters. NFKC would lose ª and ².
   */
  static String clean(CharSequence text) {
    StringBuilder clean = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = Character.codePointAt(text, i);
      i += Character.charCount(c);
      if (c < 0x80) {
        clean.append((char) c);
      } else if (!isInvisible(c)) {
        clean.appendCodePoint(plain(c));
      }
    }
    return Normalizer.normalize(clean, Normalizer.Form.NFC);
  }

  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    boolean variationSelector = c >= 0xFE00 && c <= 0xFE0F;
    return type == Character.FORMAT || type == Character.SURROGATE || variationSelector;
  }

  private static int plain(int c) {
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
