package marytts.language.common.internal.english;

/**
 * One phone of an English word.
 *
 * @param phone its ARPAbet name, without a digit
 * @param stress 1 for the main stress, 2 for a secondary one, 0 for none, and -1 for a consonant
 * @param letters the lower-case letters that spell it, with any silent ones; may be empty
 */
public record EnglishSound(String phone, int stress, String letters) {
  /** The sound that the dictionary writes as {@code AH0} or {@code K}. */
  static EnglishSound of(String symbol, String letters) {
    return symbol.length() == 3
        ? new EnglishSound(symbol.substring(0, 2), symbol.charAt(2) - '0', letters)
        : new EnglishSound(symbol, -1, letters);
  }

  /** Whether this is a vowel. */
  public boolean isVowel() {
    return stress >= 0;
  }

  @Override
  public String toString() {
    return isVowel() ? phone + stress : phone;
  }
}
