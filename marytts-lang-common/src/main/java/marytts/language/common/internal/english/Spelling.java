package marytts.language.common.internal.english;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The alphabet of the English models: a to z and the apostrophe. */
final class Spelling {
  /** The letters, and 0 for what lies beyond a word. */
  static final int CODES = 28;

  private static final Pattern CAMEL_HUMP =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})|(?<=\\p{Lu}{2})(?=\\p{Lu}\\p{Ll}{2})");

  private Spelling() {}

  /** The code of the letter at an index, from 1; 0 outside the word. */
  static int codeAt(String word, int index) {
    if (index < 0 || index >= word.length()) {
      return 0;
    }
    return word.charAt(index) == '\'' ? CODES - 1 : word.charAt(index) - 'a' + 1;
  }

  static boolean isVowel(char letter) {
    return "aeiouy".indexOf(letter) >= 0;
  }

  /** The text in this alphabet, without its accents and with a space for anything else. */
  static String fold(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    String lower = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
    for (char c : lower.toCharArray()) {
      if (Character.getType(c) != Character.NON_SPACING_MARK) {
        folded.append(c >= 'a' && c <= 'z' ? String.valueOf(c) : standIn(c));
      }
    }
    return folded.toString();
  }

  private static String standIn(char c) {
    return switch (c) {
      case '\'', '’' -> "'";
      case 'ß' -> "ss";
      case 'æ' -> "ae";
      case 'œ' -> "oe";
      case 'ø' -> "o";
      case 'đ', 'ð' -> "d";
      case 'ł' -> "l";
      default -> " ";
    };
  }

  static String withoutPossessive(String word) {
    return word.length() > 2 && word.endsWith("'s") ? word.substring(0, word.length() - 2) : word;
  }

  /** The text with a space before each capital that starts a word, as in PowerPoint. */
  static String partAtCapitals(String text) {
    return CAMEL_HUMP.matcher(text).replaceAll(" ");
  }
}
