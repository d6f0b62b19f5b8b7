package marytts.language.common.io;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells Windows-1252 from Windows-1258 by spelling; ICU's detector does not know the latter.
 *
 * <p>The two differ in a few letters: {@code ã õ ì ò ð ý} in one are {@code ă ơ}, two tone marks,
 * {@code đ} and {@code ư} in the other. The words with those bytes decide. They are Vietnamese
 * syllables if the file is in Windows-1258, and hardly ever otherwise: {@code não} gives {@code
 * năo}.
 */
final class CodePages {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Charset VIETNAMESE = Charset.forName("windows-1258");

  /** The share of telling words that must agree. */
  private static final double MAJORITY = 0.75;

  /** The share of words outside ASCII that may look garbled. */
  private static final double GARBLED_TOLERANCE = 0.1;

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+|₫");
  private static final Pattern NON_ASCII_RUN = Pattern.compile("(?<!\\S)[!-~]*+[^\\s!-~]\\S*+");
  private static final Pattern TONE_AFTER_VOWEL =
      Pattern.compile("(?<=[aăâeêioôơuưy])[\\x{300}\\x{301}\\x{303}\\x{309}\\x{323}]");

  /** A syllable, in which the code page may have joined vowel and tone, or an abbreviation. */
  private static final Pattern TONELESS_SYLLABLE =
      Pattern.compile(
          "₫|[bcdđghklmnpqrstvx]{1,6}|[bcdđghklmnpqrstvx]{0,3}"
              + "(?:[iou]?ă(?=[cmnpt])|[iuư]{0,2}ơ[iu]?|[aàáâeèéêiíoóôuùúưy]{1,3})"
              + "(?:[cmnpt]|ch|n[gh])?");

  /** What other code pages look like when read as one of these two. */
  private static final Pattern GARBLED =
      Pattern.compile(
          "\\x{FFFD}|[\\p{L}&&[^\\p{ASCII}]]{5}|\\p{Ll}[\\p{Lu}&&[^A-Z]]"
              + "|\\p{L}[^\\p{L}\\p{M}\\p{ASCII}\\xA0\\xAD‘’“”´–—…·°«»•]\\p{L}|[ƒˆ‚„†‡‰¤¦]");

  private CodePages() {}

  /** The code page in which the bytes spell words. */
  static Charset choose(byte[] bytes, String source) throws EncodingException {
    String western = new String(bytes, WESTERN);
    String vietnamese = new String(bytes, VIETNAMESE);
    int telling = 0;
    int syllables = 0;
    for (Matcher word = WORD.matcher(vietnamese); word.find(); ) {
      if (!western.startsWith(word.group(), word.start())) {
        telling++;
        syllables += isVietnamese(word.group()) ? 1 : 0;
      }
    }
    if (telling - syllables >= MAJORITY * telling && !isGarbled(western)) {
      return WESTERN;
    }
    if (syllables >= MAJORITY * telling && !isGarbled(vietnamese)) {
      return VIETNAMESE;
    }
    throw new EncodingException(
        "cannot tell the encoding of "
            + source
            + ": it is not UTF-8 or UTF-16, nor clearly Windows-1252 or Windows-1258");
  }

  private static boolean isVietnamese(String word) {
    String toneless = TONE_AFTER_VOWEL.matcher(word.toLowerCase(Locale.ROOT)).replaceFirst("");
    return TONELESS_SYLLABLE.matcher(toneless).matches();
  }

  private static boolean isGarbled(String text) {
    int words = 0;
    int garbled = 0;
    for (Matcher word = NON_ASCII_RUN.matcher(text); word.find(); words++) {
      garbled += GARBLED.matcher(word.group()).find() ? 1 : 0;
    }
    return garbled > GARBLED_TOLERANCE * words;
  }
}
