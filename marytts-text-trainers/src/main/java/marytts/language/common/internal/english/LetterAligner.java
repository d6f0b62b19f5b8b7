package marytts.language.common.internal.english;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/**
 * Finds which phones each letter of a dictionary word stands for, by expectation maximisation over
 * all the ways in which letters can take no phone, one or two.
 */
final class LetterAligner {
  private static final int PASSES = 5;
  private static final int CODES = Arpabet.SYMBOLS.size() + 1;

  /** Keeps pairs of phones for letters that need them. */
  private static final double PAIR_HANDICAP = 0.05;

  /** A letter's sound that is expected less often than this is an abbreviation's or a typo. */
  private static final double LEAST_COUNT = 3;

  /** By letter and by pair of phones, stress aside. */
  private double[][] weights = new double[Spelling.CODES][CODES * CODES];

  /** Learns from the phone codes of each word. */
  LetterAligner(Map<String, int[]> dictionary) {
    for (int letter = 1; letter < Spelling.CODES; letter++) {
      boolean vowelLetter = Spelling.isVowel((char) ('a' + letter - 1));
      for (int pair = 0; pair < CODES * CODES; pair++) {
        boolean alike = pair == 0 || vowelLetter == pair / CODES > Arpabet.CONSONANTS.size();
        weights[letter][pair] = (pair % CODES == 0 ? 1 : PAIR_HANDICAP) * (alike ? 1 : 0.1);
      }
    }
    for (int pass = 0; pass < PASSES; pass++) {
      double[][] counts = new double[Spelling.CODES][CODES * CODES];
      dictionary.forEach((word, phones) -> count(word, phones, counts));
      for (double[] row : counts) {
        double total = Arrays.stream(row).sum();
        for (int pair = 0; pair < row.length; pair++) {
          double handicap = pair % CODES == 0 ? 1 : PAIR_HANDICAP;
          row[pair] = row[pair] < LEAST_COUNT ? 0 : handicap * row[pair] / total;
        }
      }
      weights = counts;
    }
  }

  /** The likeliest sound of each letter; empty where the letters cannot spell the phones. */
  Optional<LetterSound[]> align(String word, int[] phones) {
    double[][] best = forward(word, phones, true);
    int end = phones.length;
    if (best[word.length()][end] == 0) {
      return Optional.empty();
    }
    LetterSound[] sounds = new LetterSound[word.length()];
    for (int i = word.length() - 1; i >= 0; i--) {
      int taken = 0;
      // Of two equal letters the first takes the phone, whatever the rounding.
      while (best[i][end - taken] * weight(word, i, phones, end - taken, taken)
          < best[i + 1][end] * (1 - 1e-9)) {
        taken++;
      }
      end -= taken;
      sounds[i] = new LetterSound(taken > 0 ? phones[end] : 0, taken > 1 ? phones[end + 1] : 0);
    }
    return Optional.of(sounds);
  }

  /** By letters and phones used up, the weight of the best way there, or of all ways. */
  private double[][] forward(String word, int[] phones, boolean bestOnly) {
    double[][] table = new double[word.length() + 1][phones.length + 1];
    table[0][0] = 1;
    for (int i = 0; i < word.length(); i++) {
      for (int j = 0; j <= phones.length; j++) {
        for (int taken = 0; taken <= 2 && j + taken <= phones.length && table[i][j] > 0; taken++) {
          double way = table[i][j] * weight(word, i, phones, j, taken);
          double known = table[i + 1][j + taken];
          table[i + 1][j + taken] = bestOnly ? Math.max(known, way) : known + way;
        }
      }
    }
    return table;
  }

  private void count(String word, int[] phones, double[][] counts) {
    double[][] before = forward(word, phones, false);
    double total = before[word.length()][phones.length];
    double[] after = new double[phones.length + 1];
    after[phones.length] = 1;
    for (int i = word.length() - 1; i >= 0 && total > 0; i--) {
      double[] here = new double[phones.length + 1];
      for (int j = 0; j <= phones.length; j++) {
        for (int taken = 0; taken <= 2 && j + taken <= phones.length; taken++) {
          double way = weight(word, i, phones, j, taken) * after[j + taken];
          here[j] += way;
          counts[Spelling.codeAt(word, i)][pair(phones, j, taken)] += before[i][j] * way / total;
        }
      }
      after = here;
    }
  }

  private double weight(String word, int index, int[] phones, int start, int taken) {
    return weights[Spelling.codeAt(word, index)][pair(phones, start, taken)];
  }

  private static int pair(int[] phones, int start, int taken) {
    return (taken > 0 ? unstressed(phones[start]) : 0) * CODES
        + (taken > 1 ? unstressed(phones[start + 1]) : 0);
  }

  private static int unstressed(int code) {
    return code - Math.max(0, code - Arpabet.CONSONANTS.size() - 1) % 3;
  }
}
