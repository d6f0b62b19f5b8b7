package marytts.language.common.host;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import marytts.language.common.Language;
import marytts.language.common.internal.ipa.EnglishIpa;
import marytts.language.common.internal.ipa.IpaReader;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Transcription;
import org.w3c.dom.Element;

/** Words that markup calls English, for a voice of another language to say in its own phones. */
final class EnglishTokens {
  private static final String METHOD = "g2p_method";
  private static final String ENGLISH = "foreign:en";

  /** Numbers, symbols and acronyms are left to the rules of the voice's language. */
  private static final Pattern WORD = Pattern.compile("[AI]|(?=.*[a-z])[A-Za-z][-'A-Za-z]*+");

  private EnglishTokens() {}

  static void mark(Element token) {
    if (WORD.matcher(token.getTextContent()).matches()) {
      token.setAttribute(METHOD, ENGLISH);
    }
  }

  /** Gives a marked token its phones: as the language says the word, or else the nearest ones. */
  static void pronounce(Element token, Language language) {
    if (!token.getAttribute(METHOD).equals(ENGLISH)
        || TokenPhones.present(token)
        || !WORD.matcher(Tokens.text(token)).matches()) {
      return;
    }
    List<Syllable> syllables = new ArrayList<>();
    for (String part : Tokens.text(token).split("[-']*-[-']*")) {
      syllables.addAll(
          language
              .pronounceEnglish(part)
              .orElseGet(() -> IpaReader.of(language).read(EnglishIpa.of(part))));
    }
    token.setAttribute(TokenPhones.PHONES, Transcription.format(syllables));
  }
}
