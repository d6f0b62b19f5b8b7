package marytts.language.ptbr.normalise;

import java.util.Map;
import java.util.regex.Pattern;
import marytts.language.ptbr.lexicon.Letters;
import marytts.language.ptbr.lexicon.Tables;
import marytts.language.ptbr.lexicon.Vocabulary;
import marytts.language.ptbr.pronunciation.Pronouncer;

/** Decides whether a run of letters is said as a word, like ONU, or spelled, like CPF. */
final class Acronyms {
  private static final String VOWEL = "[aeiouyáâãàéêíóôõú]";
  private static final String ONSET = "(?:[bcdfgptv][lr]|[cln]h|[b-df-hj-np-tv-xzç])";

  /** Portuguese syllables; the last may end in a stop, as in PIB and Detran. */
  private static final Pattern SAYABLE =
      Pattern.compile(
          "(?:"
              + ONSET
              + "|s[cpt])?"
              + VOWEL
              + "{1,3}+(?:(?:ns|[lmnrsxz])?"
              + ONSET
              + VOWEL
              + "{1,3}+)*(?:[lnrs]?[bcdfgkptvx]|[lmnrz])?s?");

  private static final Pattern SAYABLE_TRIPLE = Pattern.compile(ONSET + VOWEL + ".?");
  private static final int SHORTEST_LONG_WORD = 6;

  private final Map<String, String> listed = Tables.groups("acronyms");
  private final Vocabulary vocabulary;
  private final Pronouncer pronouncer;

  Acronyms(Vocabulary vocabulary, Pronouncer pronouncer) {
    this.pronouncer = pronouncer;
    this.vocabulary = vocabulary;
  }

  /** Whether lower-case letters are spelled however they were written. */
  boolean isAlwaysSpelled(String word) {
    String kind = listed.getOrDefault(word, "");
    return kind.equals("spelled") || !Letters.hasVowel(word) && !kind.equals("word");
  }

  /**
   * Whether letters that were written in capitals are spelled.
   *
   * @param shouted whether the words around them are in capitals too
   */
  boolean isSpelled(String word, boolean shouted) {
    if (listed.getOrDefault(word, "").equals("capitals")) {
      return !(shouted && pronouncer.isPortuguese(word));
    } else if (listed.containsKey(word) || !Letters.hasVowel(word)) {
      return isAlwaysSpelled(word);
    }
    boolean accented = word.chars().anyMatch(c -> c > 'z');
    boolean known = vocabulary.contains(word);
    if (accented || known && word.length() > 4) {
      return false;
    }
    boolean plainWord =
        word.length() == 3 && pronouncer.isPortuguese(word) && word.matches(VOWEL + "." + VOWEL);
    return !isSayable(word, known, shouted)
        && !plainWord
        && !((word.length() > 3 || shouted) && pronouncer.isEnglish(word));
  }

  private static boolean isSayable(String word, boolean known, boolean shouted) {
    boolean sayable = SAYABLE.matcher(word).matches();
    return switch (word.length()) {
      case 2 -> shouted && known && sayable;
      case 3 -> sayable && (SAYABLE_TRIPLE.matcher(word).matches() || known && shouted);
      default -> sayable || known && shouted || isLongAndVoiced(word);
    };
  }

  private static boolean isLongAndVoiced(String word) {
    int consonants = word.replaceAll(VOWEL, "").length();
    return word.length() >= SHORTEST_LONG_WORD && consonants <= 0.72 * word.length();
  }
}
