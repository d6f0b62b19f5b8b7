package marytts.language.vi.internal.pronunciation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marytts.language.vi.internal.lexicon.Spelling;

/**
 * Fits the sounds of a foreign word into Vietnamese syllables.
 *
 * <p>Each vowel takes one consonant before it and, where the rhyme allows, one after it. A
 * consonant that is left over gets the vowel ờ, or is dropped at the end of the word.
 */
final class SyllableFitter {
  /** The nearest final consonant to each that cannot end a syllable itself. */
  private static final Map<String, String> CODAS =
      Map.ofEntries(
          Map.entry("b", "p"),
          Map.entry("f", "p"),
          Map.entry("ph", "p"),
          Map.entry("v", "p"),
          Map.entry("đ", "t"),
          Map.entry("s", "t"),
          Map.entry("z", "t"),
          Map.entry("th", "t"),
          Map.entry("ch", "t"),
          Map.entry("g", "c"),
          Map.entry("k", "c"),
          Map.entry("kh", "c"),
          Map.entry("l", "n"));

  private SyllableFitter() {}

  /** Syllables parted by spaces, for vowels and consonants in Vietnamese letters. */
  static String fit(List<String> sounds) {
    List<String> syllables = new ArrayList<>();
    List<String> spare = new ArrayList<>();
    for (String sound : sounds) {
      if (Spelling.isVowel(sound.charAt(0))) {
        addSyllable(sound, spare, syllables);
        spare.clear();
      } else {
        spare.add(sound);
      }
    }
    if (!spare.isEmpty() && !syllables.isEmpty()) {
      closeLast(syllables, spare.get(0));
    }
    // ă and â cannot end a syllable.
    syllables.replaceAll(
        each -> SyllableParser.isSyllable(each) ? each : each.replace('ă', 'a').replace('â', 'ơ'));
    return String.join(" ", syllables);
  }

  private static void addSyllable(String vowel, List<String> spare, List<String> syllables) {
    String onset = spare.isEmpty() ? "" : spare.remove(spare.size() - 1);
    boolean cluster =
        spare.size() == 1
            && (onset.equals("r") || onset.equals("l"))
            && Set.of("b", "đ", "f", "ph", "g", "k", "p").contains(spare.get(0));
    if (!spare.isEmpty() && !syllables.isEmpty() && !cluster) {
      // An s is too loud to be lost where the rhyme has no room for it.
      if (closeLast(syllables, spare.get(0)) || !spare.get(0).equals("s") || onset.equals("s")) {
        spare.remove(0);
      }
    }
    for (String consonant : spare) {
      if (!isSwallowed(consonant, onset, syllables)) {
        syllables.add(asOnset(consonant) + "ờ");
      }
    }
    syllables.add(asOnset(onset) + vowel);
  }

  /** The d of "handmade" and the t of "softbank". */
  private static boolean isSwallowed(String consonant, String onset, List<String> syllables) {
    return !syllables.isEmpty()
        && (consonant.equals("t") || consonant.equals("đ") && !onset.equals("r"));
  }

  /** Ends the last syllable with a consonant, if Vietnamese has such a rhyme. */
  private static boolean closeLast(List<String> syllables, String consonant) {
    int last = syllables.size() - 1;
    String closed = syllables.get(last) + CODAS.getOrDefault(consonant, consonant);
    boolean fits = SyllableParser.isSyllable(closed);
    if (fits) {
      syllables.set(last, closed.endsWith("êc") ? closed + "h" : closed);
    }
    return fits;
  }

  private static String asOnset(String consonant) {
    return switch (consonant) {
      case "g" -> "gh";
      case "q" -> "k";
      default -> consonant;
    };
  }
}
