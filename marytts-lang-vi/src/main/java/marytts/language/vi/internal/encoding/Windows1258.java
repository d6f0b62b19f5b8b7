package marytts.language.vi.internal.encoding;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Pattern;
import marytts.language.common.io.LegacyCodePage;

/**
 * Recognises Windows-1258, which ICU's detector does not know, by Vietnamese syllables.
 *
 * <p>The bytes of {@code ã õ ì ò ð ý} in Windows-1252 are here {@code ă ơ}, two tone marks, {@code
 * đ} and {@code ư}. Other languages hardly ever give a syllable so: {@code não} becomes {@code
 * năo}.
 */
public final class Windows1258 implements LegacyCodePage {
  private static final Pattern TONE_AFTER_VOWEL =
      Pattern.compile("(?<=[aăâeêioôơuưy])[\\x{300}\\x{301}\\x{303}\\x{309}\\x{323}]");

  /** A syllable, in which the code page may have joined vowel and tone, or an abbreviation. */
  private static final Pattern TONELESS_SYLLABLE =
      Pattern.compile(
          "₫|[bcdđghklmnpqrstvx]{1,6}|[bcdđghklmnpqrstvx]{0,3}"
              + "(?:[iou]?ă(?=[cmnpt])|[iuư]{0,2}ơ[iu]?|[aàáâeèéêiíoóôuùúưy]{1,3})"
              + "(?:[cmnpt]|ch|n[gh])?");

  @Override
  public Charset charset() {
    return Charset.forName("windows-1258");
  }

  @Override
  public boolean isPlausible(String word) {
    String toneless = TONE_AFTER_VOWEL.matcher(word.toLowerCase(Locale.ROOT)).replaceFirst("");
    return TONELESS_SYLLABLE.matcher(toneless).matches();
  }
}
