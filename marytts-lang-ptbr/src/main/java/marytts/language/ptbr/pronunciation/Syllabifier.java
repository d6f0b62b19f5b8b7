package marytts.language.ptbr.pronunciation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import marytts.language.common.utterance.Syllable;

/** Divides phones into syllables, giving each vowel the longest onset that Portuguese allows. */
final class Syllabifier {
  private static final Set<String> BEFORE_LIQUID = Set.of("p", "b", "t", "d", "k", "g", "f", "v");

  private Syllabifier() {}

  /**
   * Divides the phones, which hold at least one vowel.
   *
   * @param stressedPhone the index of the stressed vowel, or -1
   */
  static List<Syllable> split(List<String> phones, int stressedPhone) {
    List<Syllable> syllables = new ArrayList<>();
    int start = 0;
    int vowel = -1;
    for (int i = 0; i < phones.size(); i++) {
      if (Phones.VOWELS.contains(phones.get(i))) {
        if (vowel >= 0) {
          int onset = onset(phones, vowel, i);
          syllables.add(syllable(phones.subList(start, onset), vowel == stressedPhone));
          start = onset;
        }
        vowel = i;
      }
    }
    syllables.add(syllable(phones.subList(start, phones.size()), vowel == stressedPhone));
    return syllables;
  }

  /** A semi-vowel straight after a vowel stays with it: prai.a. */
  private static int onset(List<String> phones, int previousVowel, int vowel) {
    int first = previousVowel + 1;
    if (Phones.SEMI_VOWELS.contains(phones.get(first))) {
      first++;
    }
    int onset = vowel;
    while (onset > first && Phones.SEMI_VOWELS.contains(phones.get(onset - 1))) {
      onset--;
    }
    if (onset > first) {
      onset--;
    }
    boolean liquid = phones.get(onset).equals("r") || phones.get(onset).equals("l");
    return liquid && onset > first && BEFORE_LIQUID.contains(phones.get(onset - 1))
        ? onset - 1
        : onset;
  }

  private static Syllable syllable(List<String> phones, boolean stressed) {
    return new Syllable(phones, stressed, Syllable.NO_TONE);
  }
}
