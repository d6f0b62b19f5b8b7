package marytts.language.ptbr.pronunciation;

import java.util.regex.Pattern;

/**
 * Finds the semi-vowels and the stress of a written word, and marks them in its spelling.
 *
 * <p>In a marked spelling the stressed vowel is a capital, semi-vowels are {@code y} and {@code w},
 * {@code é} and {@code ó} are open whether stressed or not, and a silent u is {@code _}. So {@code
 * queijo} is {@code q_Eyjo} and {@code história} is {@code histÓrya}.
 */
final class Marking {
  /** Stands for the u that is not heard in {@code que} and {@code gui}. */
  static final char SILENT_U = '_';

  private static final String WRITTEN = "áâàéêèíîìóôòúûùüäëïöÿ";
  private static final String MARKED = "aaaéeéiiióoóuuuuaeioi";
  private static final String STRESS_ACCENTS = "áâéêíîóôúû";
  private static final String VOWELS = "aeiouãõ" + WRITTEN;
  private static final String FRONT_VOWELS = "eiéêèíy";

  private static final Pattern STRESSED_BEFORE_LAST =
      Pattern.compile("(?:[aeo]s?|[ae]m|ens?|[^aeiouyw]y|ings?)$");

  /** What makes i or u after a vowel a syllable of its own: rainha, sair, ainda, contribuição. */
  private static final Pattern HIATUS =
      Pattern.compile(
          "[iu](?:nh|[lmnz](?!["
              + VOWELS
              + "hly])|r(?!["
              + VOWELS
              + "r]))"
              + "|(?<=[^c]u)i(?=ç|dor|dade)|iu$|(?<=^re)u(?=[nt])|(?<=^pro)ib|(?<=i)i|(?<=u)u");

  private Marking() {}

  /** Marks a lower-case word. Unaccented e and o stay closed, and u in que and gui silent. */
  static String mark(String word) {
    char[] letters = word.toCharArray();
    markSemiVowels(word, letters);
    int stress = stressedVowel(word, letters);
    for (int i = 0; i < letters.length; i++) {
      int accent = WRITTEN.indexOf(letters[i]);
      letters[i] = accent < 0 ? letters[i] : MARKED.charAt(accent);
    }
    if (stress >= 0) {
      letters[stress] = Character.toUpperCase(letters[stress]);
      markRisingEnd(letters, stress);
    }
    return new String(letters);
  }

  /** The index of the stressed vowel in a marked spelling, or -1. */
  static int stressIndex(String marked) {
    for (int i = 0; i < marked.length(); i++) {
      if (Character.isUpperCase(marked.charAt(i))) {
        return i;
      }
    }
    return -1;
  }

  static boolean isVowel(char letter) {
    return VOWELS.indexOf(Character.toLowerCase(letter)) >= 0;
  }

  private static void markSemiVowels(String word, char[] letters) {
    for (int i = 0; i < letters.length; i++) {
      char before = i > 0 ? letters[i - 1] : ' ';
      char after = i + 1 < letters.length ? letters[i + 1] : ' ';
      boolean falls = isVowel(before);
      letters[i] =
          switch (letters[i]) {
            case 'u', 'ü' -> markU(word, i, before, after);
            case 'i' -> falls && !isHiatus(word, i) ? 'y' : 'i';
            case 'y' -> falls || i == 0 && isVowel(after) ? 'y' : 'i';
            case 'w' -> falls || isVowel(after) || after == 'h' || after == 'y' ? 'w' : 'u';
            case 'e' -> before == 'ã' || before == 'õ' ? 'y' : 'e';
            case 'o' -> before == 'ã' || falls && closesDiphthong(word, i) ? 'w' : 'o';
            default -> letters[i];
          };
    }
  }

  private static char markU(String word, int index, char before, char after) {
    if ((before == 'q' || before == 'g') && (isVowel(after) || after == 'y')) {
      return word.charAt(index) == 'u' && FRONT_VOWELS.indexOf(after) >= 0 ? SILENT_U : 'w';
    }
    return isVowel(before) && !isHiatus(word, index) ? 'w' : 'u';
  }

  private static boolean closesDiphthong(String word, int index) {
    String ending = word.substring(index - 1);
    return ending.equals("ao") || ending.equals("aos");
  }

  private static boolean isHiatus(String word, int index) {
    return HIATUS
        .matcher(word)
        .region(index, word.length())
        .useTransparentBounds(true)
        .useAnchoringBounds(false)
        .lookingAt();
  }

  /** An accent decides; failing that a tilde; failing that the ending. */
  private static int stressedVowel(String word, char[] letters) {
    int accent = -1;
    int tilde = -1;
    int last = -1;
    int beforeLast = -1;
    for (int i = 0; i < letters.length; i++) {
      if (isVowel(letters[i])) {
        accent = STRESS_ACCENTS.indexOf(letters[i]) >= 0 ? i : accent;
        tilde = letters[i] == 'ã' || letters[i] == 'õ' ? i : tilde;
        beforeLast = last;
        last = i;
      }
    }
    if (accent >= 0 || last == tilde) {
      return accent >= 0 ? accent : tilde;
    }
    boolean endsInDiphthong = last + 1 < letters.length && letters[last + 1] == 'w';
    return beforeLast >= 0 && !endsInDiphthong && STRESSED_BEFORE_LAST.matcher(word).find()
        ? beforeLast
        : last;
  }

  /** After the stress, a high vowel before another is a semi-vowel: sério, área, tênue, mágoa. */
  private static void markRisingEnd(char[] letters, int stress) {
    for (int i = stress + 2; i + 1 < letters.length; i++) {
      if (isVowel(letters[i]) && isVowel(letters[i + 1]) && letters[i] != 'a') {
        letters[i] = letters[i] == 'i' || letters[i] == 'e' ? 'y' : 'w';
      }
    }
  }
}
