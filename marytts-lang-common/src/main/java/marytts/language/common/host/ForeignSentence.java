package marytts.language.common.host;

import java.util.Locale;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.modules.synthesis.Voice;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Hands one sentence to the host's modules for another language or engine. The host itself changes
 * language only between paragraphs.
 */
public final class ForeignSentence {
  private ForeignSentence() {}

  /**
   * Takes a sentence from the type of the request's data to another, in place.
   *
   * @return the last module's result, for the sake of its audio
   */
  public static MaryData process(Element sentence, MaryData request, MaryDataType target)
      throws Exception {
    Voice voice = Speakers.voiceOf(sentence, request.getDefaultVoice()).orElse(null);
    Locale locale = voice == null ? Speakers.localeOf(sentence) : voice.getLocale();
    Document document = Sentences.isolate(sentence);
    Sentences.setLocale(document, locale);
    MaryData input = Pipeline.withDocument(request, document, locale);
    if (voice != null) {
      input.setDefaultVoice(voice);
      Pipeline.setFormat(input, voice.dbAudioFormat());
    }
    // For a language of ours in another engine's voice, the locale's modules would lead back here.
    MaryData data =
        Pipeline.run(input, target, Speakers.languageOf(locale).isPresent() ? null : locale);
    for (Element result : Sentences.of(data.getDocument())) {
      Node copy = sentence.getOwnerDocument().importNode(result, true);
      sentence.getParentNode().insertBefore(copy, sentence);
    }
    Dom.remove(sentence);
    return data;
  }
}
