package marytts.language.es.internal.lexicon;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** The Spanish alphabet: which letters it has, and what they are called. */
public final class Letters {
  private static final String PLAIN_VOWELS = "aeiou";
  private static final String ACCENTED_VOWELS = "áéíóú";

  /** The grave accent of Catalan and Italian marks stress, as the acute does in Spanish. */
  private static final Map<Character, String> FOREIGN =
      Map.of(
          'à', "á", 'è', "é", 'ì', "í", 'ò', "ó", 'ù', "ú", 'ç', "s", 'ß', "s", 'ø', "o", 'ł', "l",
          'đ', "d");

  private static final String[] NAMES =
      ("a,be,ce,de,e,efe,ge,hache,i,jota,ka,ele,eme,ene,o,pe,cu,erre,ese,te,u,uve,uve doble,equis,"
              + "i griega,zeta")
          .split(",");

  private Letters() {}

  /** Whether this is a letter of the Latin script that {@link #fold} keeps. */
  public static boolean isLatin(int c) {
    if (c < 0x80) {
      return Character.isLetter(c);
    }
    return c < 0x2000 && Character.isLetter(c) && !fold(Character.toString(c)).isBlank();
  }

  /** Whether the lower-case text has a letter that can carry a syllable. */
  public static boolean hasVowel(String text) {
    return text.chars().anyMatch(c -> "aeiouyáéíóúü".indexOf(c) >= 0);
  }

  /** Whether the lower-case text has a written accent. */
  public static boolean hasAccent(String text) {
    return text.chars().anyMatch(c -> ACCENTED_VOWELS.indexOf(c) >= 0);
  }

  /** The lower-case text without its written accents. Ñ and ü stay. */
  public static String withoutAccents(String text) {
    String plain = text;
    for (int i = 0; i < PLAIN_VOWELS.length(); i++) {
      plain = plain.replace(ACCENTED_VOWELS.charAt(i), PLAIN_VOWELS.charAt(i));
    }
    return plain;
  }

  /** The lower-case text with its last vowel accented. */
  public static String accentLastVowel(String text) {
    char[] letters = text.toCharArray();
    for (int i = letters.length - 1; i >= 0; i--) {
      int vowel = PLAIN_VOWELS.indexOf(letters[i]);
      if (vowel >= 0) {
        letters[i] = ACCENTED_VOWELS.charAt(vowel);
        break;
      }
    }
    return new String(letters);
  }

  /** The text in lower-case Spanish letters, with a space for every other character. */
  public static String fold(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    for (char c : text.toLowerCase(Locale.ROOT).toCharArray()) {
      if (c >= 'a' && c <= 'z' || "áéíóúüñ".indexOf(c) >= 0) {
        folded.append(c);
      } else if (FOREIGN.containsKey(c)) {
        folded.append(FOREIGN.get(c));
      } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
        char base = base(c);
        folded.append(base >= 'a' && base <= 'z' ? base : ' ');
      }
    }
    return folded.toString();
  }

  /** The names of the Latin letters of the text, parted by spaces. */
  public static String spell(String text) {
    StringJoiner names = new StringJoiner(" ");
    for (char c : fold(text).toCharArray()) {
      if (c != ' ') {
        names.add(c == 'ñ' ? "eñe" : NAMES[base(c) - 'a']);
      }
    }
    return names.toString();
  }

  private static char base(char c) {
    return c < 0x80 ? c : Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD).charAt(0);
  }
}
