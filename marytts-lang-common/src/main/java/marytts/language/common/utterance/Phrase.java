package marytts.language.common.utterance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Words under one intonation contour.
 *
 * @param pauseAfter whether a pause parts it from the next phrase; ignored on the last one
 */
public record Phrase(List<Word> words, boolean pauseAfter) {
  /** Refuses a phrase without words. */
  public Phrase {
    words = List.copyOf(words);
    if (words.isEmpty()) {
      throw new IllegalArgumentException("a phrase needs at least one word");
    }
  }

  /** All syllables in order. */
  public List<Syllable> syllables() {
    return syllablesOf(words);
  }

  static List<Syllable> syllablesOf(List<Word> words) {
    List<Syllable> syllables = new ArrayList<>();
    for (Word word : words) {
      syllables.addAll(word.syllables());
    }
    return Collections.unmodifiableList(syllables);
  }
}
