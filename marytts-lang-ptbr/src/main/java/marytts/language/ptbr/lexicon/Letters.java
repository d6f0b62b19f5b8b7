package marytts.language.ptbr.lexicon;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The Portuguese alphabet: which letters it has, and what they are called. */
public final class Letters {
  /** No word has more letters; a longer run is read in pieces. */
  public static final int LONGEST_WORD = 48;

  private static final String ACCENTED = "áâãàéêíóôõúüç";
  private static final String VOWELS = "aeiouyáâãàéêíóôõúü";
  private static final Map<Character, String> FOREIGN =
      Map.of(
          'ñ', "nh", 'ß', "ss", 'æ', "e", 'œ', "e", 'ø', "o", 'đ', "d", 'ł', "l", 'è', "é", 'ò',
          "ó");
  private static final String[] NAMES = {
    "á", "bê", "cê", "dê", "é", "efe", "gê", "agá", "i", "jota", "cá", "éle", "eme", "ene", "ó",
    "pê", "quê", "erre", "ésse", "tê", "u", "vê", "dáblio", "xis", "ípsilon", "zê"
  };

  private Letters() {}

  /** Whether this is a lower-case letter of the alphabet, with or without its accents. */
  public static boolean isLetter(int c) {
    return c >= 'a' && c <= 'z' || ACCENTED.indexOf(c) >= 0;
  }

  /** Whether the lower-case text has a vowel. */
  public static boolean hasVowel(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (VOWELS.indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** The text in lower-case Portuguese letters, with a hyphen for every other character. */
  public static String fold(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    for (char c : text.toLowerCase(Locale.ROOT).toCharArray()) {
      if (isLetter(c)) {
        folded.append(c);
      } else if (FOREIGN.containsKey(c)) {
        folded.append(FOREIGN.get(c));
      } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
        char base = unaccented(c);
        folded.append(isLetter(base) ? base : '-');
      }
    }
    return folded.toString();
  }

  /** The name of each Latin letter of the text. */
  public static List<String> spell(String text) {
    List<String> names = new ArrayList<>();
    for (char c : fold(text).toCharArray()) {
      if (c != '-') {
        names.add(NAMES[unaccented(c) - 'a']);
      }
      if (c == 'ç') {
        names.add("cedilha");
      }
    }
    return names;
  }

  private static char unaccented(char c) {
    return c < 0x80 ? c : Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD).charAt(0);
  }
}
