package marytts.language.common.internal.accents;

import java.text.Normalizer;

/**
 * Takes accents off a word and puts them back.
 *
 * <p>A pattern is the end of a word from its first accent on, with a dot for each plain letter:
 * that of {@code número} is {@code ú....}, and that of a word without accents is empty.
 */
public final class Accents {
  private static final char PLAIN = '.';
  private static final char FIRST_ACCENTED = 'À';

  /** The plain letter for each character from À to ÿ, which spares most words the normaliser. */
  private static final String LATIN_BASES =
      "AAAAAAÆCEEEEIIIIÐNOOOOO×ØUUUUYÞßaaaaaaæceeeeiiiiðnooooo÷øuuuuyþy";

  private Accents() {}

  /** The text in NFC without its accents, tildes and cedillas. */
  public static String strip(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] >= FIRST_ACCENTED) {
        int latin = letters[i] - FIRST_ACCENTED;
        letters[i] =
            latin < LATIN_BASES.length()
                ? LATIN_BASES.charAt(latin)
                : Normalizer.normalize(String.valueOf(letters[i]), Normalizer.Form.NFD).charAt(0);
      }
    }
    return new String(letters);
  }

  /** Whether the text has a letter beyond the plain Latin alphabet. */
  static boolean areIn(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= FIRST_ACCENTED && Character.isLetter(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  static String patternOf(String word) {
    StringBuilder pattern = new StringBuilder();
    for (char letter : word.toCharArray()) {
      if (letter >= FIRST_ACCENTED || !pattern.isEmpty()) {
        pattern.append(letter >= FIRST_ACCENTED ? letter : PLAIN);
      }
    }
    return pattern.toString();
  }

  /** Whether the pattern changes nothing in the bare word but its accents. */
  static boolean fits(String pattern, String bare) {
    return pattern.length() <= bare.length() && strip(apply(pattern, bare)).equals(bare);
  }

  /** The word, in its own case, with the accents of a pattern that fits it. */
  static String apply(String pattern, String bare) {
    char[] letters = bare.toCharArray();
    for (int i = 0, at = letters.length - pattern.length(); at < letters.length; i++, at++) {
      char letter = pattern.charAt(i);
      if (letter != PLAIN) {
        letters[at] = Character.isUpperCase(letters[at]) ? Character.toUpperCase(letter) : letter;
      }
    }
    return new String(letters);
  }
}
