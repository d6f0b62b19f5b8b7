package marytts.language.common.text;

/** A spoken word or a punctuation mark with its class. */
public record TaggedWord(String text, String wordClass) {
  /** The class of punctuation marks, in every language. */
  public static final String PUNCTUATION = "punc";

  /** Whether this is a mark and not a word. */
  public boolean isPunctuation() {
    return wordClass.equals(PUNCTUATION);
  }
}
