package marytts.language.common.internal.english;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Lays out the bytes that {@link Dictionary} searches. */
final class DictionaryWriter {
  private final SortedMap<String, byte[]> tails = new TreeMap<>();
  private final LetterNetwork network;

  DictionaryWriter(LetterNetwork network) {
    this.network = network;
  }

  /** Lists a word, with the letters for which the network would choose another sound. */
  void add(String word, LetterSound[] sounds, Familiarity familiarity) {
    ByteArrayOutputStream tail = new ByteArrayOutputStream();
    tail.write(0);
    for (int i = 0; i < sounds.length; i++) {
      if (!network.best(word, i, sounds).equals(sounds[i])) {
        tail.write(i);
        tail.write(Arrays.asList(network.soundsOf(word, i)).indexOf(sounds[i]));
      }
    }
    byte[] bytes = tail.toByteArray();
    bytes[0] =
        (byte)
            (0x80 | familiarity.ordinal() - 1 << Dictionary.FAMILIARITY_SHIFT | bytes.length / 2);
    tails.put(word, bytes);
  }

  /** The dictionary of the words added so far. */
  byte[] bytes() {
    ByteArrayOutputStream entries = new ByteArrayOutputStream();
    List<Integer> blockStarts = new ArrayList<>();
    String previous = "";
    int count = 0;
    for (String word : tails.keySet()) {
      int shared = Arrays.mismatch(previous.toCharArray(), word.toCharArray());
      if (count++ % Dictionary.BLOCK_WORDS == 0) {
        blockStarts.add(entries.size());
        shared = 0;
      }
      entries.write(shared);
      entries.writeBytes(word.substring(shared).getBytes(StandardCharsets.US_ASCII));
      entries.writeBytes(tails.get(word));
      previous = word;
    }
    ByteBuffer out = ByteBuffer.allocate(Integer.BYTES * (blockStarts.size() + 2) + entries.size());
    out.putInt(blockStarts.size());
    blockStarts.forEach(out::putInt);
    return out.putInt(entries.size()).put(entries.toByteArray()).array();
  }
}
