package marytts.language.vi.internal.lexicon;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/** A Bloom filter that tells whether syllables in a row make a dictionary word. */
public final class KnownWords {
  public static final String RESOURCE = "words.filter";

  private static final String FORMAT = "marytts-vi-words 1";

  /** With 15 000 words, about one answer in 4 000 is a false yes. */
  private static final int BITS = 1 << 18;

  private static final int PROBES = 10;

  private final BitSet bits;

  private KnownWords(BitSet bits) {
    this.bits = bits;
  }

  /** A filter of words whose syllables are {@link Spelling#key keys}, parted by spaces. */
  public static KnownWords of(Collection<String> words) {
    BitSet bits = new BitSet(BITS);
    for (String word : words) {
      long hash = hash(List.of(word.split(" ")));
      for (int probe = 0; probe < PROBES; probe++) {
        bits.set(bit(hash, probe));
      }
    }
    return new KnownWords(bits);
  }

  public static KnownWords load() {
    try (InputStream in = KnownWords.class.getResourceAsStream(RESOURCE)) {
      if (in == null || !new DataInputStream(in).readUTF().equals(FORMAT)) {
        throw new IllegalStateException(RESOURCE + " is missing or not of the format " + FORMAT);
      }
      return new KnownWords(BitSet.valueOf(in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + RESOURCE, e);
    }
  }

  public void write(OutputStream stream) throws IOException {
    try (DataOutputStream out = new DataOutputStream(stream)) {
      out.writeUTF(FORMAT);
      out.write(bits.toByteArray());
    }
  }

  /** Whether {@code count} syllables from {@code start} are a word; false beyond the ends. */
  public boolean contains(List<String> syllables, int start, int count) {
    if (start < 0 || start + count > syllables.size()) {
      return false;
    }
    long hash = hash(syllables.subList(start, start + count));
    for (int probe = 0; probe < PROBES; probe++) {
      if (!bits.get(bit(hash, probe))) {
        return false;
      }
    }
    return true;
  }

  private static long hash(List<String> syllables) {
    long hash = 0;
    for (String syllable : syllables) {
      hash = (hash + syllable.hashCode()) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return hash;
  }

  private static int bit(long hash, int probe) {
    return ((int) hash + probe * ((int) (hash >>> 32) | 1)) & (BITS - 1);
  }
}
