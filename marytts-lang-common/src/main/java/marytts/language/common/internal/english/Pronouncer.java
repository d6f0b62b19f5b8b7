package marytts.language.common.internal.english;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads an English word from the dictionary, else from words that it is made of, else by guess. */
final class Pronouncer {
  private static final Set<String> HISSING = Set.of("S", "Z", "SH", "ZH", "CH", "JH");
  private static final Set<String> VOICELESS = Set.of("P", "T", "K", "F", "TH");

  private final Dictionary dictionary;
  private final LetterNetwork network;

  Pronouncer(Dictionary dictionary, LetterNetwork network) {
    this.dictionary = dictionary;
    this.network = network;
  }

  /** The syllables of any text, of which one has the main stress; none if it has no letter. */
  List<EnglishSyllable> pronounce(String text) {
    String whole = Spelling.fold(text);
    boolean listed =
        dictionary.familiarity(Spelling.withoutPossessive(whole)) != Familiarity.UNKNOWN;
    List<EnglishSyllable> syllables = new ArrayList<>();
    for (String word : (listed ? whole : Spelling.fold(Spelling.partAtCapitals(text))).split(" ")) {
      for (int start = 0; start < word.length(); start += Dictionary.LONGEST_WORD) {
        int end = Math.min(word.length(), start + Dictionary.LONGEST_WORD);
        for (List<EnglishSound> part : parts(word.substring(start, end))) {
          syllables.addAll(Arpabet.syllabify(part));
        }
      }
    }
    return withOneMainStress(syllables);
  }

  /** The sounds of each word of a compound, which share no syllable. */
  private List<List<EnglishSound>> parts(String word) {
    Optional<LetterSound[]> listed = dictionary.sounds(word, network);
    if (listed.isPresent()) {
      return List.of(LetterSound.spell(word, listed.get()));
    }
    String stem = stemBeforeS(word);
    if (stem.length() < word.length()) {
      List<List<EnglishSound>> parts = new ArrayList<>(parts(stem));
      parts.add(withS(parts.remove(parts.size() - 1)));
      return parts;
    }
    int cut = new Compounds(dictionary).cut(word);
    if (cut > 0) {
      List<List<EnglishSound>> parts = new ArrayList<>(parts(word.substring(0, cut)));
      parts.addAll(parts(word.substring(cut)));
      return parts;
    }
    return List.of(LetterSound.spell(word, network.guess(word)));
  }

  /** The stem of a possessive, or of the plural of a listed word; else the word itself. */
  private String stemBeforeS(String word) {
    if (word.length() > 3 && word.endsWith("s") && !word.endsWith("ss")) {
      String stem = word.substring(0, word.length() - 1);
      boolean fullVowel = "aiou".indexOf(stem.charAt(stem.length() - 1)) >= 0;
      if (dictionary.familiarity(stem).compareTo(fullVowel ? Familiarity.NAME : Familiarity.RARE)
          >= 0) {
        return stem;
      }
    }
    return Spelling.withoutPossessive(word);
  }

  private static List<EnglishSound> withS(List<EnglishSound> stem) {
    List<EnglishSound> sounds = new ArrayList<>(stem);
    String last = stem.isEmpty() ? "" : stem.get(stem.size() - 1).phone();
    if (HISSING.contains(last)) {
      sounds.add(EnglishSound.of("IH0", "e"));
    }
    sounds.add(EnglishSound.of(VOICELESS.contains(last) ? "S" : "Z", "s"));
    return sounds;
  }

  /** The first main stress stays, as in English compounds. */
  private static List<EnglishSyllable> withOneMainStress(List<EnglishSyllable> syllables) {
    List<Integer> stresses = syllables.stream().map(EnglishSyllable::stress).toList();
    int main = stresses.contains(1) ? stresses.indexOf(1) : Math.max(0, stresses.indexOf(2));
    List<EnglishSyllable> result = new ArrayList<>();
    for (EnglishSyllable syllable : syllables) {
      int stress = result.size() == main ? 1 : syllable.stress() == 0 ? 0 : 2;
      List<EnglishSound> sounds = new ArrayList<>(syllable.sounds());
      sounds.replaceAll(s -> s.isVowel() ? new EnglishSound(s.phone(), stress, s.letters()) : s);
      result.add(new EnglishSyllable(sounds, stress));
    }
    return List.copyOf(result);
  }
}
