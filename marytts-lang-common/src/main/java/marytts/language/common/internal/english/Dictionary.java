package marytts.language.common.internal.english;

import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * The words of the CMU Pronouncing Dictionary, each with the letters that the {@link LetterNetwork}
 * reads wrongly. It is searched as it lies in the file, so loading builds nothing.
 *
 * <p>Words are in alphabetical order. An entry is the number of letters shared with the one before,
 * the other letters, a byte {@code 1ffccccc} of familiarity and count, and that many pairs of a
 * letter's index and its sound's. Every {@link #BLOCK_WORDS}th entry shares no letters.
 */
final class Dictionary {
  static final int BLOCK_WORDS = 32;
  static final int LONGEST_WORD = 31;
  static final int FAMILIARITY_SHIFT = 5;

  private final int[] blockStarts;
  private final byte[] entries;

  Dictionary(ByteBuffer in) {
    blockStarts = new int[in.getInt()];
    in.asIntBuffer().get(blockStarts);
    in.position(in.position() + Integer.BYTES * blockStarts.length);
    entries = new byte[in.getInt()];
    in.get(entries);
  }

  Familiarity familiarity(String word) {
    int at = find(word);
    return Familiarity.values()[at < 0 ? 0 : 1 + (entries[at] >> FAMILIARITY_SHIFT & 3)];
  }

  /** The sound of each letter, if the word is listed. */
  Optional<LetterSound[]> sounds(String word, LetterNetwork network) {
    int at = find(word);
    if (at < 0) {
      return Optional.empty();
    }
    LetterSound[] sounds = new LetterSound[word.length()];
    for (int pair = at + 1; pair < nextEntry(at); pair += 2) {
      int index = entries[pair];
      sounds[index] = network.soundsOf(word, index)[Byte.toUnsignedInt(entries[pair + 1])];
    }
    for (int i = sounds.length - 1; i >= 0; i--) {
      sounds[i] = sounds[i] != null ? sounds[i] : network.best(word, i, sounds);
    }
    return Optional.of(sounds);
  }

  /** The place of the byte after the word's letters, or -1. */
  private int find(String word) {
    StringBuilder listed = new StringBuilder();
    int low = 0;
    int high = blockStarts.length;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      readLetters(blockStarts[middle], listed);
      if (CharSequence.compare(listed, word) <= 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    for (int at = blockStarts[low]; at < entries.length; at = nextEntry(at)) {
      at = readLetters(at, listed);
      int order = CharSequence.compare(listed, word);
      if (order >= 0) {
        return order == 0 ? at : -1;
      }
    }
    return -1;
  }

  private int readLetters(int start, StringBuilder word) {
    word.setLength(entries[start]);
    int at = start + 1;
    while (entries[at] >= 0) {
      word.append((char) entries[at++]);
    }
    return at;
  }

  private int nextEntry(int afterLetters) {
    return afterLetters + 1 + 2 * (entries[afterLetters] & LONGEST_WORD);
  }
}
