package marytts.language.common.utterance;

import java.util.List;

/**
 * One syllable.
 *
 * @param tone the lexical tone from 1, or {@link #NO_TONE}
 */
public record Syllable(List<String> phones, boolean stressed, int tone) {
  /** The tone of syllables in a language without tones. */
  public static final int NO_TONE = 0;

  /** Refuses a syllable without phones. */
  public Syllable {
    phones = List.copyOf(phones);
    if (phones.isEmpty()) {
      throw new IllegalArgumentException("a syllable needs at least one phone");
    }
  }
}
