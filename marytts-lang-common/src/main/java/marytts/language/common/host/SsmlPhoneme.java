package marytts.language.common.host;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import marytts.language.common.Language;
import marytts.language.common.internal.ipa.IpaReader;
import marytts.language.common.utterance.Transcription;
import org.w3c.dom.Element;

/** The {@code ph} of an SSML {@code phoneme}, in the phones of the language that will speak it. */
final class SsmlPhoneme {
  /** The marks of MaryXML's syntax, which X-SAMPA has no use for. */
  private static final Pattern OWN_SYNTAX = Pattern.compile("^' | - |[A-Za-z] [1-8]$");

  private SsmlPhoneme() {}

  /** Empty if the element is to be read from its text. */
  static Optional<String> phones(Element phoneme, Locale locale) {
    String written = phoneme.getAttribute("ph").strip();
    String alphabet = phoneme.getAttribute("alphabet").strip().toLowerCase(Locale.ROOT);
    boolean ipa =
        alphabet.equals("ipa") || alphabet.isEmpty() && written.chars().anyMatch(c -> c > 0x7F);
    Optional<Language> language = Speakers.languageOf(locale);
    if (written.isEmpty() || language.isEmpty()) {
      // The host's own languages take their SAMPA only.
      return written.isEmpty() || ipa ? Optional.empty() : Optional.of(written);
    }
    boolean xsampa = alphabet.replace("-", "").equals("xsampa") && !isOwn(written, language.get());
    if (!ipa && !xsampa) {
      Transcription.parse(written, language.get().phoneSet());
      return Optional.of(written);
    }
    try {
      IpaReader reader = IpaReader.of(language.get());
      return Optional.of(
          Transcription.format(ipa ? reader.read(written) : reader.readXsampa(written)));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(e.getMessage() + " in ph=\"" + written + "\"", e);
    }
  }

  /** Whether the text is what {@code mary phonemise} writes, whatever alphabet it claims. */
  private static boolean isOwn(String written, Language language) {
    return OWN_SYNTAX.matcher(written).find()
        && Arrays.stream(written.split("\\s+"))
            .allMatch(item -> item.matches("[-'1-8]") || language.phoneSet().contains(item));
  }
}
