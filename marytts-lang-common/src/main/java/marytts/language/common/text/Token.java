package marytts.language.common.text;

/**
 * A stretch of text between spaces, or a punctuation mark split from its edge. Punctuation inside
 * it stays, so {@code 1.300,50}, {@code TP.HCM} and {@code a@b.com} are single tokens.
 *
 * @param text the token in NFC
 * @param spaceBefore whether white space came before it
 */
public record Token(String text, boolean spaceBefore) {
  private static final String MARKS = ".,;:!?…()[]{}\"'«»-–—¡¿";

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
}
