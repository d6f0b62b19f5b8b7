package marytts.language.common.host;

import java.util.Iterator;
import java.util.Optional;
import marytts.datatypes.MaryDataType;
import marytts.language.common.Language;
import marytts.language.common.utterance.Phrase;
import org.w3c.dom.Element;

/** INTONATION to ALLOPHONES: the sound changes across words, and an element for each phone. */
public final class AllophonesModule extends SentenceModule {
  /** The module for a language code. */
  public AllophonesModule(String languageCode) {
    super("Allophones", MaryDataType.INTONATION, MaryDataType.ALLOPHONES, languageCode);
  }

  @Override
  void process(Element sentence, Language language) {
    Optional<SpokenSentence> spoken = SpokenSentence.read(sentence, language);
    if (spoken.isPresent()) {
      Iterator<Element> tokens = spoken.get().tokens().iterator();
      for (Phrase phrase : spoken.get().utterance().phrases()) {
        language.join(phrase.words()).forEach(word -> TokenPhones.addElements(tokens.next(), word));
      }
    }
  }
}
