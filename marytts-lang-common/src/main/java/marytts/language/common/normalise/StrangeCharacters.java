package marytts.language.common.normalise;

import com.ibm.icu.text.Transliterator;
import java.text.Normalizer;
import java.util.Locale;

/** Finds a plain stand-in for text that a language has no reading for. */
public final class StrangeCharacters {
  /** Takes most of a second to build, so it waits until some text needs it. */
  private static final class Romaniser {
    static final Transliterator TO_ASCII = Transliterator.getInstance("Any-Latin; Latin-ASCII");
  }

  private StrangeCharacters() {}

  /**
   * The text in lower-case ASCII letters and digits, with spaces for everything else: {@code ñ} is
   * {@code n}, {@code 𝐀} is {@code a}, {@code ٣} is {@code 3} and {@code Москва} is {@code
   * moskva}. Empty where nothing is left, as for most symbols.
   */
  public static String toAscii(String text) {
    StringBuilder plain = new StringBuilder();
    for (int c : Normalizer.normalize(text, Normalizer.Form.NFKC).codePoints().toArray()) {
      String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
      if (Character.isDigit(c)) {
        plain.append(Character.digit(c, 10));
      } else {
        plain.appendCodePoint(parts.charAt(0) < 0x80 ? parts.charAt(0) : c);
      }
    }
    String latin = plain.toString();
    if (latin.codePoints().anyMatch(c -> c >= 0x80 && Character.isLetter(c))) {
      synchronized (Romaniser.TO_ASCII) {
        latin = Romaniser.TO_ASCII.transliterate(latin);
      }
    }
    return latin.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ").strip();
  }
}
