package marytts.language.common.tagger;

import java.util.Arrays;
import java.util.List;

/** The facts that hold at one position of a sentence. Each is kept only as a hash of its parts. */
public final class Cues {
  private static final long FNV_OFFSET = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  private int[] keys = new int[32];
  private int count;

  private Cues() {}

  /** The keys of the cues at each position. No key is 0. */
  static int[][] of(List<String> words, CueTemplate template) {
    int[][] keysByPosition = new int[words.size()][];
    Cues cues = new Cues();
    for (int i = 0; i < keysByPosition.length; i++) {
      cues.count = 0;
      template.describe(words, i, cues);
      keysByPosition[i] = Arrays.copyOf(cues.keys, cues.count);
    }
    return keysByPosition;
  }

  /** States one fact, such as {@code add("suffix", "ção")}. */
  public void add(String name, String... values) {
    long hash = absorb(FNV_OFFSET, name);
    for (String value : values) {
      hash = absorb(hash, value);
    }
    if (count == keys.length) {
      keys = Arrays.copyOf(keys, 2 * count);
    }
    int key = Long.hashCode(hash);
    keys[count++] = key == 0 ? 1 : key;
  }

  private static long absorb(long start, String text) {
    long hash = start;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * FNV_PRIME;
    }
    // Closing each part keeps ("ab", "c") apart from ("a", "bc").
    return (hash ^ Character.MAX_VALUE) * FNV_PRIME;
  }
}
