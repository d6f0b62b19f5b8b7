package marytts.language.common.internal.english;

import java.util.List;

/**
 * One vowel with its consonants. Only a word without a vowel, such as {@code shh}, has none.
 *
 * @param stress 1 for the main stress, 2 for a secondary one, 0 for none
 */
public record EnglishSyllable(List<EnglishSound> sounds, int stress) {
  /** Copies the sounds. */
  public EnglishSyllable {
    sounds = List.copyOf(sounds);
  }
}
