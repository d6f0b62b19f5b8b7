package marytts.language.common.utterance;

/**
 * The words that one tune lies on: {@code vienes} in {@code Si llueve, ¿vienes?}
 *
 * @param firstWord the index of the first of them
 * @param endWord the index after the last
 */
public record TuneScope(SentenceType type, int firstWord, int endWord) {
  /** Refuses a scope without words. */
  public TuneScope {
    if (firstWord < 0 || endWord <= firstWord) {
      throw new IllegalArgumentException(
          "a tune cannot lie on the words from " + firstWord + " to " + endWord);
    }
  }

  /** The same scope with this many more words before it. */
  public TuneScope shifted(int words) {
    return new TuneScope(type, firstWord + words, endWord + words);
  }
}
