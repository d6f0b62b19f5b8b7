package marytts.language.common.internal.english;

import java.util.ArrayList;
import java.util.List;

/**
 * What one letter stands for: no phone, one, or two, as x does.
 *
 * @param first the place of its first phone in {@link Arpabet#SYMBOLS}, from 1; 0 for none
 * @param second the same for its second phone
 */
record LetterSound(int first, int second) {
  static final LetterSound SILENT = new LetterSound(0, 0);

  /** Silent letters that belong to a vowel before them, as in high, oh, low, talk and her. */
  private static final String VOWEL_TAILS = "ghwlr";

  /** The code of its vowel, or 0. */
  int vowel() {
    int last = Math.max(first, second);
    return last > Arpabet.CONSONANTS.size() ? last : 0;
  }

  boolean hasMainStress() {
    return isMainStress(first) || isMainStress(second);
  }

  private static boolean isMainStress(int code) {
    return code > Arpabet.CONSONANTS.size() && (code - Arpabet.CONSONANTS.size()) % 3 == 2;
  }

  /** The phones of a word, each with the letters that spell it. */
  static List<EnglishSound> spell(String word, LetterSound[] byLetter) {
    List<EnglishSound> sounds = new ArrayList<>();
    String waiting = "";
    for (int i = 0; i < byLetter.length; i++) {
      String letters = waiting + word.charAt(i);
      waiting = "";
      if (byLetter[i].first != 0) {
        byLetter[i].addTo(sounds, letters);
      } else if (sounds.isEmpty() || leansForward(word, i, byLetter, sounds)) {
        waiting = letters;
      } else {
        EnglishSound last = sounds.remove(sounds.size() - 1);
        sounds.add(new EnglishSound(last.phone(), last.stress(), last.letters() + letters));
      }
    }
    return sounds;
  }

  /** Of two phones, the letters go to the one of their own kind: the u of cute to its vowel. */
  private void addTo(List<EnglishSound> sounds, String letters) {
    boolean vowelLetter = Spelling.isVowel(letters.charAt(letters.length() - 1));
    boolean toSecond = second != 0 && vowelLetter != (first > Arpabet.CONSONANTS.size());
    sounds.add(EnglishSound.of(Arpabet.SYMBOLS.get(first - 1), toSecond ? "" : letters));
    if (second != 0) {
      sounds.add(EnglishSound.of(Arpabet.SYMBOLS.get(second - 1), toSecond ? letters : ""));
    }
  }

  /** Whether a silent letter belongs to the next sound rather than to the last. */
  private static boolean leansForward(
      String word, int index, LetterSound[] byLetter, List<EnglishSound> sounds) {
    int next = index + 1;
    while (next < byLetter.length && byLetter[next].first == 0) {
      next++;
    }
    if (next == byLetter.length) {
      return false;
    }
    char letter = word.charAt(index);
    boolean afterVowel = sounds.get(sounds.size() - 1).isVowel();
    boolean beforeVowel = byLetter[next].first > Arpabet.CONSONANTS.size();
    if (Spelling.isVowel(letter)) {
      return !afterVowel && beforeVowel;
    }
    return letter == word.charAt(next)
        || afterVowel && !beforeVowel && VOWEL_TAILS.indexOf(letter) < 0;
  }
}
