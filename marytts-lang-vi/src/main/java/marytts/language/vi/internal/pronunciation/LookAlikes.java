package marytts.language.vi.internal.pronunciation;

import java.util.Map;

/** Small English words that are spelled like Vietnamese syllables, as in "The Voice". */
final class LookAlikes {
  /** Rare in Vietnamese, so that one English neighbour is enough. */
  private static final Map<String, String> RARE =
      Map.of(
          "the", "đờ", "my", "mai", "day", "đây", "go", "gâu", "me", "mi", "run", "răn", "sun",
          "xăn", "gun", "găn", "hi", "hai");

  /** Common in Vietnamese too, so that they must stand between two English words. */
  private static final Map<String, String> COMMON =
      Map.of("to", "tu", "do", "đu", "so", "xâu", "no", "nâu", "be", "bi", "he", "hi");

  private LookAlikes() {}

  /** The English reading of a word if its neighbours call for it, or else the word. */
  static String read(String before, String word, String after) {
    if (RARE.containsKey(word) && (isEnglish(before) || isEnglish(after))) {
      return RARE.get(word);
    }
    return COMMON.containsKey(word) && isEnglish(before) && isEnglish(after)
        ? COMMON.get(word)
        : word;
  }

  private static boolean isEnglish(String word) {
    return word.length() > 1 && !SyllableParser.isNative(word) && EnglishWords.isWord(word);
  }
}
