package marytts.language.common.internal.english;

import java.util.Set;

/** Finds the listed words that an unlisted one is made of. */
final class Compounds {
  /** Shorter words are found inside others by chance, unless they are among the particles. */
  private static final int SHORTEST_PART = 3;

  private static final Set<String> PARTICLES = Set.of("up", "in", "on", "my", "go");

  /** Words that are also endings, and sound otherwise as such. */
  private static final Set<String> FALSE_PARTS =
      Set.of(
          "able", "age", "ages", "ant", "ate", "ion", "ions", "ism", "man", "men", "ton", "son",
          "less", "ness", "ring", "ting", "king", "ling", "sing", "ping", "ding", "ice", "ally",
          "led", "red", "den", "ten", "her", "per", "bury", "ham", "ale", "are", "one", "ore",
          "ash", "ark");

  private final Dictionary dictionary;

  Compounds(Dictionary dictionary) {
    this.dictionary = dictionary;
  }

  /** Where the word parts into the most familiar two, or into three; 0 if it does not. */
  int cut(String word) {
    int best = 0;
    int bestWeight = 0;
    for (int cut = 2; cut <= word.length() - 2 && word.length() <= Dictionary.LONGEST_WORD; cut++) {
      int head = weightAsPart(word.substring(0, cut));
      String rest = word.substring(cut);
      if (head > 0 && !FALSE_PARTS.contains(rest)) {
        int tail = rest.equals("in") || rest.equals("on") ? 0 : weightAsPart(rest);
        int weight = tail > 0 ? head * tail : cut > SHORTEST_PART && hasTwoLongParts(rest) ? 1 : 0;
        if (weight > bestWeight) {
          bestWeight = weight;
          best = cut;
        }
      }
    }
    return best;
  }

  private boolean hasTwoLongParts(String word) {
    for (int cut = SHORTEST_PART + 1; cut < word.length() - SHORTEST_PART; cut++) {
      if (weightAsPart(word.substring(0, cut)) > 0 && weightAsPart(word.substring(cut)) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Long and common words make the likeliest parts; 0 for what can be none. */
  private int weightAsPart(String part) {
    if (part.length() < SHORTEST_PART) {
      return PARTICLES.contains(part) ? 2 : 0;
    }
    return switch (dictionary.familiarity(part)) {
      case COMMON -> 2 * part.length();
      case WORD -> part.length() > SHORTEST_PART ? part.length() : 0;
      default -> 0;
    };
  }
}
