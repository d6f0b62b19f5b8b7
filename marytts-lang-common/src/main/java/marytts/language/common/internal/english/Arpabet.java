package marytts.language.common.internal.english;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The 39 phones of the CMU Pronouncing Dictionary, and the syllables that they make. */
final class Arpabet {
  static final List<String> VOWELS =
      List.of("AA AE AH AO AW AY EH ER EY IH IY OW OY UH UW".split(" "));
  static final List<String> CONSONANTS =
      List.of("B CH D DH F G HH JH K L M N NG P R S SH T TH V W Y Z ZH".split(" "));

  /** Every phone, with each vowel once for each degree of stress. */
  static final List<String> SYMBOLS = symbols();

  private static final Set<String> ONSET_CLUSTERS =
      Set.of(
          ("P R,P L,P Y,B R,B L,B Y,T R,T W,D R,D W,K R,K L,K W,K Y,G R,G L,G W,G Y,F R,F L,F Y,"
                  + "TH R,SH R,V Y,M Y,HH Y,HH W,S P,S T,S K,S W,S P R,S P L,S P Y,S T R,S K R,"
                  + "S K W,S K Y")
              .split(","));

  private Arpabet() {}

  private static List<String> symbols() {
    List<String> symbols = new ArrayList<>(CONSONANTS);
    for (String vowel : VOWELS) {
      for (String stress : List.of("0", "1", "2")) {
        symbols.add(vowel.concat(stress));
      }
    }
    return List.copyOf(symbols);
  }

  /** Gives each vowel the longest run of consonants before it that can begin a word. */
  static List<EnglishSyllable> syllabify(List<EnglishSound> sounds) {
    List<EnglishSyllable> syllables = new ArrayList<>();
    int start = 0;
    int vowel = -1;
    for (int i = 0; i < sounds.size(); i++) {
      if (sounds.get(i).isVowel()) {
        if (vowel >= 0) {
          int cut = vowel + 1;
          while (cut < i && !isOnset(sounds.subList(cut, i))) {
            cut++;
          }
          syllables.add(
              new EnglishSyllable(sounds.subList(start, cut), sounds.get(vowel).stress()));
          start = cut;
        }
        vowel = i;
      }
    }
    if (!sounds.isEmpty()) {
      int stress = vowel < 0 ? 0 : sounds.get(vowel).stress();
      syllables.add(new EnglishSyllable(sounds.subList(start, sounds.size()), stress));
    }
    return syllables;
  }

  private static boolean isOnset(List<EnglishSound> consonants) {
    String phones = consonants.stream().map(EnglishSound::phone).collect(Collectors.joining(" "));
    return consonants.size() == 1 ? !phones.equals("NG") : ONSET_CLUSTERS.contains(phones);
  }
}
