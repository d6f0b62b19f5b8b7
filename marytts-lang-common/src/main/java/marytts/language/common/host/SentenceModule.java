package marytts.language.common.host;

import java.util.Optional;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.language.common.Language;
import org.w3c.dom.Element;

/** A stage of the front end, applied to each sentence in the language that markup gives it. */
abstract class SentenceModule extends DocumentModule {
  SentenceModule(String name, MaryDataType from, MaryDataType to, String languageCode) {
    super(name, from, to, languageCode);
  }

  @Override
  public final MaryData process(MaryData input) throws Exception {
    for (Element sentence : Sentences.of(input.getDocument())) {
      Optional<Language> language = Speakers.languageOf(Speakers.localeOf(sentence));
      if (language.isPresent()) {
        process(sentence, language.get());
      } else {
        ForeignSentence.process(sentence, input, getOutputType());
      }
    }
    return result(input, input.getDocument());
  }

  abstract void process(Element sentence, Language language);
}
