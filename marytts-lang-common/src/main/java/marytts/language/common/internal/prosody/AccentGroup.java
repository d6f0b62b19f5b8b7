package marytts.language.common.internal.prosody;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import marytts.language.common.utterance.Phrase;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Word;

/**
 * An accented word with the unaccented words that lean on it: {@code [Leila] [tem um lindo]
 * [jardim]}. The accent groups of a phrase make up its intonation group.
 *
 * @param syllables how many it has
 * @param phones how many it has
 * @param accent the index of its accented syllable
 */
record AccentGroup(int syllables, int phones, int accent) {
  /** The groups of a phrase. Its last word is always accented. */
  static List<AccentGroup> of(Phrase phrase, Predicate<Word> accentedIfStressed) {
    List<AccentGroup> groups = new ArrayList<>();
    List<Word> words = phrase.words();
    int leaning = 0;
    int phones = 0;
    for (int i = 0; i < words.size(); i++) {
      List<Syllable> syllables = words.get(i).syllables();
      int stress = -1;
      for (int s = 0; s < syllables.size(); s++) {
        phones += syllables.get(s).phones().size();
        stress = syllables.get(s).stressed() ? s : stress;
      }
      if (i == words.size() - 1 || stress >= 0 && accentedIfStressed.test(words.get(i))) {
        groups.add(
            new AccentGroup(leaning + syllables.size(), phones, leaning + Math.max(0, stress)));
        leaning = 0;
        phones = 0;
      } else {
        leaning += syllables.size();
      }
    }
    return groups;
  }

  int syllablesAfterAccent() {
    return syllables - 1 - accent;
  }
}
