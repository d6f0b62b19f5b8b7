package marytts.psola.selection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import marytts.language.common.utterance.PhoneSet;

/** Numbers the phones of a language, and says from their features how unlike two of them are. */
final class PhoneDistances {
  /** The distance of two phones that share all features. */
  private static final float LEAST = 0.3f;

  /** Sound beside a silence starts or dies away, as it does beside no phone. */
  private static final float TO_SILENCE = 2;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final float[][] distances;
  private final int[][] nearestFirst;

  PhoneDistances(PhoneSet set) {
    List<String> phones = set.phones();
    distances = new float[phones.size()][phones.size()];
    for (int a = 0; a < phones.size(); a++) {
      numbers.put(phones.get(a), a);
      for (int b = 0; b < a; b++) {
        distances[a][b] = distance(set, phones.get(a), phones.get(b));
        distances[b][a] = distances[a][b];
      }
    }
    nearestFirst = new int[phones.size()][];
    Arrays.setAll(nearestFirst, this::rank);
  }

  private int[] rank(int phone) {
    return IntStream.range(0, count())
        .boxed()
        .sorted(Comparator.comparingDouble(other -> between(phone, other)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** All phones, starting with this one. Callers must not change the array. */
  int[] nearestFirst(int phone) {
    return nearestFirst[phone];
  }

  int count() {
    return distances.length;
  }

  int numberOf(String phone) {
    Integer number = numbers.get(phone);
    if (number == null) {
      throw new IllegalArgumentException("unknown phone '" + phone + "'");
    }
    return number;
  }

  /** 0 for the same phone, and 1 for two that share no feature. */
  float between(int a, int b) {
    return distances[a][b];
  }

  private static float distance(PhoneSet set, String a, String b) {
    if (set.isSilent(a) || set.isSilent(b)) {
      return TO_SILENCE;
    }
    int applying = 1;
    int differing = set.isVowel(a) == set.isVowel(b) ? 0 : 1;
    for (String name : set.featureNames()) {
      boolean same = set.feature(a, name).equals(set.feature(b, name));
      applying += same && set.feature(a, name).equals(PhoneSet.NOT_APPLICABLE) ? 0 : 1;
      differing += same ? 0 : 1;
    }
    return LEAST + (1 - LEAST) * differing / applying;
  }
}
