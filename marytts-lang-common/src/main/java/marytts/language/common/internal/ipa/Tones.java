package marytts.language.common.internal.ipa;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import marytts.language.common.utterance.Syllable;

/**
 * Finds the lexical tone that is nearest to some tone letters. A tone that the language writes like
 * an earlier one is taken to be its variant for syllables that end in a stop.
 */
final class Tones {
  private static final int POINTS = 3;
  private static final double GLOTTAL_WEIGHT = 1.5;

  private final Map<Integer, String> open = new LinkedHashMap<>();
  private final Map<Integer, String> checked = new LinkedHashMap<>();

  Tones(List<Integer> tones, Inventory inventory) {
    List<String> anyPhone = List.of(inventory.phones().iterator().next());
    for (int tone : tones) {
      Matcher written = Chunk.TONE.matcher(Alphabet.canonical(inventory.write(anyPhone, tone)));
      String letters = written.find() ? written.group() : "˧";
      (open.containsValue(letters) ? checked : open).put(tone, letters);
    }
  }

  /** The tone for these letters; the language's first for none. */
  int nearest(String letters, boolean endsInStop) {
    Map<Integer, String> tones = endsInStop && !checked.isEmpty() ? checked : open;
    return tones.keySet().stream()
        .min(
            Comparator.comparingDouble(
                tone -> letters.isEmpty() ? 0 : distance(letters, tones.get(tone))))
        .orElse(Syllable.NO_TONE);
  }

  private static double distance(String one, String other) {
    int[] first = levels(one);
    int[] second = levels(other);
    boolean glottalDiffers = (first.length < one.length()) != (second.length < other.length());
    double distance = glottalDiffers ? GLOTTAL_WEIGHT : 0;
    for (int point = 0; point < POINTS; point++) {
      distance += Math.abs(levelAt(first, point) - levelAt(second, point));
    }
    // The direction counts for more than the height, on which descriptions differ.
    return distance + POINTS * Math.abs(direction(first) - direction(second));
  }

  private static int[] levels(String letters) {
    return letters.chars().filter(letter -> letter >= '˥' && letter <= '˩').toArray();
  }

  private static double levelAt(int[] levels, int point) {
    int twice = point * (levels.length - 1);
    return (levels[twice / 2] + levels[(twice + 1) / 2]) / 2.0;
  }

  private static int direction(int[] levels) {
    return Integer.signum(levels[levels.length - 1] - levels[0]);
  }
}
