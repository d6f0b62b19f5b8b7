package marytts.language.common.internal.letters;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import marytts.language.common.utterance.Syllable;

/**
 * Divides phones into syllables, giving each vowel the longest onset that the language allows.
 *
 * @param isCluster whether two consonants can begin a syllable together
 * @param glideCloses whether a semi-vowel between vowels stays with the first, as in prai.a
 */
public record Syllabifier(
    Set<String> vowels,
    Set<String> semiVowels,
    BiPredicate<String, String> isCluster,
    boolean glideCloses) {
  /**
   * Divides the phones, which hold at least one vowel.
   *
   * @param stressedPhone the index of the stressed vowel, or -1
   */
  public List<Syllable> split(List<String> phones, int stressedPhone) {
    List<Syllable> syllables = new ArrayList<>();
    int start = 0;
    int vowel = -1;
    for (int i = 0; i < phones.size(); i++) {
      if (vowels.contains(phones.get(i))) {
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

  private int onset(List<String> phones, int previousVowel, int vowel) {
    int first = previousVowel + 1;
    if (glideCloses && semiVowels.contains(phones.get(first))) {
      first++;
    }
    int onset = vowel;
    while (onset > first && semiVowels.contains(phones.get(onset - 1))) {
      onset--;
    }
    if (onset > first) {
      onset--;
    }
    return onset > first && isCluster.test(phones.get(onset - 1), phones.get(onset))
        ? onset - 1
        : onset;
  }

  private static Syllable syllable(List<String> phones, boolean stressed) {
    return new Syllable(phones, stressed, Syllable.NO_TONE);
  }
}
