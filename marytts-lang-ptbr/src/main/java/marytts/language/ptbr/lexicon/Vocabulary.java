package marytts.language.ptbr.lexicon;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;

/**
 * Tells whether a spelling is a known word, from sorted 32-bit hashes.
 *
 * <p>A word's relatives say much about it: {@code cola} is a verb form because {@code colar} and
 * {@code colou} exist, and {@code pezinho} has an open vowel because {@code pé} does.
 */
public final class Vocabulary {
  /** The model's name on the class path. */
  public static final String RESOURCE = "vocabulary.bin";

  private static final String FORMAT = "marytts-vocabulary 1";
  private static final int FNV_OFFSET = 0x811c9dc5;
  private static final int FNV_PRIME = 0x01000193;

  private final int[] hashes;

  private Vocabulary(int[] hashes) {
    this.hashes = hashes;
  }

  /** A vocabulary of these lower-case words. */
  public static Vocabulary of(Collection<String> words) {
    return new Vocabulary(
        words.stream().mapToInt(word -> hash(FNV_OFFSET, word)).distinct().sorted().toArray());
  }

  /** The vocabulary that ships with the module. */
  public static Vocabulary load() {
    try (InputStream model = Vocabulary.class.getResourceAsStream(RESOURCE)) {
      if (model == null || !new DataInputStream(model).readUTF().equals(FORMAT)) {
        throw new IllegalStateException(RESOURCE + " is missing or not in the format " + FORMAT);
      }
      ByteBuffer bytes = ByteBuffer.wrap(model.readAllBytes());
      int[] hashes = new int[bytes.remaining() / Integer.BYTES];
      bytes.asIntBuffer().get(hashes);
      return new Vocabulary(hashes);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + RESOURCE, e);
    }
  }

  /** Writes the model and closes the stream. */
  public void write(OutputStream model) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(hashes.length * Integer.BYTES);
    bytes.asIntBuffer().put(hashes);
    try (DataOutputStream out = new DataOutputStream(model)) {
      out.writeUTF(FORMAT);
      out.write(bytes.array());
    }
  }

  /** Whether the lower-case word is known. */
  public boolean contains(String word) {
    return count(word, "") > 0;
  }

  /** How many of the endings make a known word of the stem. */
  public int count(String stem, String... endings) {
    int stemHash = hash(FNV_OFFSET, stem);
    int count = 0;
    for (String ending : endings) {
      count += Arrays.binarySearch(hashes, hash(stemHash, ending)) >= 0 ? 1 : 0;
    }
    return count;
  }

  /**
   * The conjugations that have this stem, as the vowels of their infinitives: "a" for {@code col},
   * "e" for {@code beb}, "" for none. A capital means that several forms confirm it.
   */
  public String conjugations(String stem) {
    String back = respellEnd(respellEnd(respellEnd(stem, "c", "ç"), "qu", "c"), "gu", "g");
    String front = respellEnd(respellEnd(stem, "ç", "c"), "j", "g");
    String[] first = {"ar", "ou", "ando", "ava", "aram"};
    int firstForms = Math.max(count(stem, first), count(back, first));
    return evidence(firstForms, "a", "A")
        + evidence(count(front, "er", "eu", "endo", "eram"), "e", "E")
        + evidence(count(front, "ir", "iu", "indo", "iram"), "i", "I");
  }

  private static String evidence(int forms, String weak, String strong) {
    return forms == 0 ? "" : forms == 1 ? weak : strong;
  }

  private static String respellEnd(String stem, String from, String to) {
    return stem.endsWith(from) ? stem.substring(0, stem.length() - from.length()).concat(to) : stem;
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
