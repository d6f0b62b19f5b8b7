package marytts.language.es.internal.pronunciation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marytts.language.common.utterance.Syllable;

/** How a consonant adapts to its neighbour. The same rules hold inside a word and between two. */
final class Assimilation {
  private static final Set<String> NASALS = Set.of("m", "M", "n", "J", "N");
  private static final Map<String, String> APPROXIMANTS = Map.of("b", "B", "d", "D", "g", "G");
  private static final Map<String, String> NASAL_BEFORE =
      Map.of("p", "m", "b", "m", "m", "m", "f", "M", "k", "N", "g", "N", "x", "N");

  private Assimilation() {}

  /** B, d and g are stops only after a pause or a nasal, and d also after l. */
  static String after(String previous, String phone) {
    boolean closed = NASALS.contains(previous) || previous.equals("l") && phone.equals("d");
    return closed ? phone : APPROXIMANTS.getOrDefault(phone, phone);
  }

  /** An n takes the place of the consonant that follows. */
  static String before(String phone, String next) {
    return phone.equals("n") ? NASAL_BEFORE.getOrDefault(next, phone) : phone;
  }

  /** The syllables of a word that is said alone. */
  static List<Syllable> inside(List<Syllable> syllables) {
    List<String> phones = new ArrayList<>();
    syllables.forEach(syllable -> phones.addAll(syllable.phones()));
    for (int i = 1; i < phones.size(); i++) {
      phones.set(i - 1, before(phones.get(i - 1), phones.get(i)));
      phones.set(i, after(phones.get(i - 1), phones.get(i)));
    }
    List<Syllable> adapted = new ArrayList<>(syllables.size());
    int start = 0;
    for (Syllable syllable : syllables) {
      int end = start + syllable.phones().size();
      adapted.add(Phones.syllable(phones.subList(start, end)));
      start = end;
    }
    return adapted;
  }
}
