package marytts.language.vi.internal.pronunciation;

import java.util.Optional;
import marytts.language.vi.internal.lexicon.Spelling;

/** Parts Vietnamese syllables that were written without spaces, as in {@code bêtông}. */
final class JoinedSyllables {
  private static final int MAX_SYLLABLE_LETTERS = 7;
  private static final int SYLLABLE_COST = 2;

  /** Makes {@code kilôgam} ki lô gam, and {@code kimônô} not kim ô nô. */
  private static final int NO_ONSET_COST = 1;

  private JoinedSyllables() {}

  /** The fewest syllables that make up a word. Plain ASCII is more likely foreign, and is left. */
  static Optional<String> split(String word) {
    if (word.chars().allMatch(letter -> letter < 0x80)) {
      return Optional.empty();
    }
    String[] best = new String[word.length() + 1];
    int[] cost = new int[word.length() + 1];
    best[0] = "";
    for (int end = 1; end <= word.length(); end++) {
      for (int start = Math.max(0, end - MAX_SYLLABLE_LETTERS); start < end; start++) {
        boolean noOnset = Spelling.isVowel(word.charAt(start));
        int sum = cost[start] + SYLLABLE_COST + (noOnset ? NO_ONSET_COST : 0);
        String syllable = word.substring(start, end);
        if (best[start] != null
            && (best[end] == null || sum < cost[end])
            && SyllableParser.isSyllable(syllable)) {
          best[end] = best[start] + " " + syllable;
          cost[end] = sum;
        }
      }
    }
    return Optional.ofNullable(best[word.length()]).map(String::strip);
  }
}
