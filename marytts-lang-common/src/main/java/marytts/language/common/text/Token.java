package marytts.language.common.text;

/**
 * A stretch of text between spaces, or a punctuation mark split from its edge. Punctuation inside
 * it stays, so {@code 1.300,50}, {@code TP.HCM} and {@code a@b.com} are single tokens.
 *
 * @param text the token in NFC
 * @param spaceBefore whether white space came before it
 * @param start where it begins in the text that was split, in UTF-16 units; -1 if that is unknown
 * @param end the index after its last character there; -1 if that is unknown
 */
public record Token(String text, boolean spaceBefore, int start, int end) {
  private static final String MARKS = ".,;:!?…()[]{}\"'«»-–—¡¿";

  /** A token whose place in the input is unknown. */
  public Token(String text, boolean spaceBefore) {
    this(text, spaceBefore, -1, -1);
  }

  /** Whether the text is made of marks that shape phrases and are not spoken. */
  public static boolean isPunctuation(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (MARKS.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Whether this token is made of marks that shape phrases and are not spoken. */
  public boolean isPunctuation() {
    return isPunctuation(text);
  }

  /** Tokens are equal wherever they stand. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Token token
        && text.equals(token.text)
        && spaceBefore == token.spaceBefore;
  }

  @Override
  public int hashCode() {
    return 31 * text.hashCode() + Boolean.hashCode(spaceBefore);
  }
}
