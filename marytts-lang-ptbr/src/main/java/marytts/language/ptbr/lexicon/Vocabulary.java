package marytts.language.ptbr.lexicon;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import marytts.language.common.internal.words.WordSet;

/**
 * Tells whether a spelling is a known word.
 *
 * <p>A word's relatives say much about it: {@code cola} is a verb form because {@code colar} and
 * {@code colou} exist, and {@code pezinho} has an open vowel because {@code pé} does.
 */
public final class Vocabulary {
  /** The model's name on the class path. */
  public static final String RESOURCE = "vocabulary.bin";

  private final WordSet words;

  private Vocabulary(WordSet words) {
    this.words = words;
  }

  /** A vocabulary of these lower-case words. */
  public static Vocabulary of(Collection<String> words) {
    return new Vocabulary(WordSet.of(words));
  }

  /** The vocabulary that ships with the module. */
  public static Vocabulary load() {
    return new Vocabulary(WordSet.load(Vocabulary.class, RESOURCE));
  }

  /** Writes the model and closes the stream. */
  public void write(OutputStream model) throws IOException {
    words.write(model);
  }

  /** Whether the lower-case word is known. */
  public boolean contains(String word) {
    return words.contains(word);
  }

  /** How many of the endings make a known word of the stem. */
  public int count(String stem, String... endings) {
    return words.count(stem, endings);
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
}
