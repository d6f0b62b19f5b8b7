package marytts.language.common.utterance;

import java.util.List;

/**
 * One pronounced word.
 *
 * @param content whether it is a content word and not a function word
 */
public record Word(String text, String wordClass, boolean content, List<Syllable> syllables) {
  /** Refuses a word without syllables. */
  public Word {
    syllables = List.copyOf(syllables);
    if (syllables.isEmpty()) {
      throw new IllegalArgumentException("the word '" + text + "' has no syllables");
    }
  }

  /** This word, pronounced another way. */
  public Word withSyllables(List<Syllable> replacement) {
    return new Word(text, wordClass, content, replacement);
  }
}
