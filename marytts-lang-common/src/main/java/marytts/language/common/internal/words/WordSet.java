package marytts.language.common.internal.words;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;

/**
 * Tells whether a spelling is among many, from sorted 32-bit hashes: four bytes a word, loaded with
 * one copy. With 100,000 words, about one answer in 40,000 is a false yes. Immutable.
 */
public final class WordSet {
  private static final String FORMAT = "marytts-vocabulary 1";
  private static final int FNV_OFFSET = 0x811c9dc5;
  private static final int FNV_PRIME = 0x01000193;

  private final int[] hashes;

  private WordSet(int[] hashes) {
    this.hashes = hashes;
  }

  /** A set of these words, exactly as they are spelled. */
  public static WordSet of(Collection<String> words) {
    return new WordSet(
        words.stream().mapToInt(word -> hash(FNV_OFFSET, word)).distinct().sorted().toArray());
  }

  /** Reads a set from the class path, as {@link Class#getResourceAsStream} finds it. */
  public static WordSet load(Class<?> anchor, String resource) {
    try (InputStream model = anchor.getResourceAsStream(resource)) {
      if (model == null || !new DataInputStream(model).readUTF().equals(FORMAT)) {
        throw new IllegalStateException(resource + " is missing or not in the format " + FORMAT);
      }
      ByteBuffer bytes = ByteBuffer.wrap(model.readAllBytes());
      int[] hashes = new int[bytes.remaining() / Integer.BYTES];
      bytes.asIntBuffer().get(hashes);
      return new WordSet(hashes);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + resource, e);
    }
  }

  /** Writes the set and closes the stream. */
  public void write(OutputStream model) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(hashes.length * Integer.BYTES);
    bytes.asIntBuffer().put(hashes);
    try (DataOutputStream out = new DataOutputStream(model)) {
      out.writeUTF(FORMAT);
      out.write(bytes.array());
    }
  }

  /** Whether the set has this word. */
  public boolean contains(String word) {
    return has(hash(FNV_OFFSET, word));
  }

  /** Whether the set has {@code count} parts from {@code start}, joined by spaces. */
  public boolean contains(List<String> parts, int start, int count) {
    if (start < 0 || start + count > parts.size()) {
      return false;
    }
    int hash = FNV_OFFSET;
    for (int i = 0; i < count; i++) {
      hash = hash(i == 0 ? hash : hash(hash, " "), parts.get(start + i));
    }
    return has(hash);
  }

  /** How many of the endings make a word of the set out of the stem. */
  public int count(String stem, String... endings) {
    int stemHash = hash(FNV_OFFSET, stem);
    int count = 0;
    for (String ending : endings) {
      count += has(hash(stemHash, ending)) ? 1 : 0;
    }
    return count;
  }

  private boolean has(int hash) {
    int at = SortedHashes.firstAtLeast(hashes, hash);
    return at < hashes.length && hashes[at] == hash;
  }

  private static int hash(int start, String text) {
    int hash = start;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * FNV_PRIME;
      hash ^= hash >>> 15;
    }
    return hash;
  }
}
