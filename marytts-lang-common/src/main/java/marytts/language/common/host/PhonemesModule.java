package marytts.language.common.host;

import marytts.datatypes.MaryDataType;
import marytts.language.common.Language;
import marytts.language.common.utterance.Transcription;
import org.w3c.dom.Element;

/** PARTSOFSPEECH to PHONEMES. A {@code ph} that is there already is checked and kept. */
public final class PhonemesModule extends SentenceModule {
  /** The module for a language code. */
  public PhonemesModule(String languageCode) {
    super("Phonemes", MaryDataType.PARTSOFSPEECH, MaryDataType.PHONEMES, languageCode);
  }

  @Override
  void process(Element sentence, Language language) {
    for (SentenceWords.Entry entry : new SentenceWords(sentence, language).entries()) {
      entry
          .token()
          .setAttribute(TokenPhones.PHONES, Transcription.format(entry.word().syllables()));
    }
  }
}
