package marytts.language.common.io;

import java.nio.charset.Charset;
import java.util.List;
import java.util.ServiceLoader;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells Windows-1252 from the installed languages' {@link LegacyCodePage}s by spelling.
 *
 * <p>Two code pages differ in a few letters, and the words with those bytes decide: they are words
 * of a language if the file is in its code page, and hardly ever otherwise. Text that is garbled in
 * all of these may be in an older Western code page.
 */
final class CodePages {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private static final List<LegacyCodePage> OTHERS =
      ServiceLoader.load(LegacyCodePage.class, LegacyCodePage.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  /** The share of telling words that must agree. */
  private static final double MAJORITY = 0.75;

  /** The share of words outside ASCII that may look garbled. */
  private static final double GARBLED_TOLERANCE = 0.1;

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+|\\p{Sc}");
  private static final Pattern NON_ASCII_RUN = Pattern.compile("(?<!\\S)[!-~]*+[^\\s!-~]\\S*+");

  /** What other code pages look like when read as one of ours. */
  private static final Pattern GARBLED =
      Pattern.compile(
          "\\x{FFFD}|[\\p{L}&&[^\\p{ASCII}]]{5}|\\p{Ll}[\\p{Lu}&&[^A-Z]]"
              + "|\\p{L}[^\\p{L}\\p{M}\\p{ASCII}\\xA0\\xAD‘’“”´–—…·°«»•]\\p{L}|[ƒˆ‚„†‡‰¤¦]|\\p{Ll}[¢£]|¨\\p{Lu}"
              // MacRoman's ¿, ¡, ñ and ó.
              + "|^[ÀÁ]\\p{Lu}\\p{Ll}|[aeiu]–[ao]s?(?!\\p{L})|i—n(?!\\p{L})");

  /** Those of Unix, DOS and the old Mac OS, which are taken only where nothing is unusual. */
  private static final List<String> OLDER_WESTERN = List.of("ISO-8859-15", "IBM850", "x-MacRoman");

  private static final Pattern UNUSUAL =
      Pattern.compile("(?iu)[^\\p{ASCII}áéíóúàâêôãõçñü¿¡ºª°§€«»“”‘’–—…\\xA0]|\\p{L}€|€\\p{L}");

  private CodePages() {}

  /** The code page in which the bytes spell words. */
  static Charset choose(byte[] bytes, String source) throws EncodingException {
    String western = new String(bytes, WESTERN);
    boolean mayBeWestern = !isGarbled(western);
    StringJoiner tried = new StringJoiner(" or ").add("Windows-1252");
    for (LegacyCodePage page : OTHERS) {
      String text = new String(bytes, page.charset());
      double plausible = plausibleShare(page, text, western);
      if (plausible >= MAJORITY && !isGarbled(text)) {
        return page.charset();
      }
      mayBeWestern &= plausible <= 1 - MAJORITY;
      tried.add(page.charset().name().replace("windows", "Windows"));
    }
    if (mayBeWestern) {
      return WESTERN;
    }
    List<Charset> older =
        OLDER_WESTERN.stream()
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .filter(page -> isPlainWestern(new String(bytes, page)))
            .toList();
    if (older.size() == 1 && isGarbled(western)) {
      return older.get(0);
    }
    throw new EncodingException(
        "cannot tell the encoding of %s: it is not UTF-8 or UTF-16, nor clearly %s"
            .formatted(source, tried));
  }

  private static boolean isPlainWestern(String text) {
    return !UNUSUAL.matcher(text).find() && !GARBLED.matcher(text).find();
  }

  /** Among the words that the two decodings spell differently; 0 if there is none. */
  private static double plausibleShare(LegacyCodePage page, String text, String western) {
    int telling = 0;
    int plausible = 0;
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      if (!western.startsWith(word.group(), word.start())) {
        telling++;
        plausible += page.isPlausible(word.group()) ? 1 : 0;
      }
    }
    return (double) plausible / Math.max(1, telling);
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
