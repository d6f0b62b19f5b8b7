package marytts.language.ptbr.prosody;

import java.util.ArrayList;
import java.util.List;
import marytts.language.common.utterance.Phrase;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Word;

/**
 * An accented word with the unaccented words that lean on it: {@code [Leila] [tem um lindo]
 * [jardim]}. The accent groups of a phrase make up its intonation group.
 *
 * @param syllables how many it has
 * @param accent the index of its accented syllable
 */
record AccentGroup(int syllables, int accent) {
  /** The groups of a phrase. Stressed content words are accented, and so is the last word. */
  static List<AccentGroup> of(Phrase phrase) {
    List<AccentGroup> groups = new ArrayList<>();
    List<Word> words = phrase.words();
    int leaning = 0;
    for (int i = 0; i < words.size(); i++) {
      List<Syllable> syllables = words.get(i).syllables();
      int stress = syllables.size() - 1;
      while (stress >= 0 && !syllables.get(stress).stressed()) {
        stress--;
      }
      if (i == words.size() - 1 || words.get(i).content() && stress >= 0) {
        groups.add(new AccentGroup(leaning + syllables.size(), leaning + Math.max(0, stress)));
        leaning = 0;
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
