package marytts.language.common.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.language.common.internal.log.Log;
import marytts.modules.synthesis.Voice;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Hands one sentence to the host's modules for another language or engine. The host itself changes
 * language only between paragraphs.
 */
public final class ForeignSentence {
  private static final Log LOG = Log.of(ForeignSentence.class);

  private ForeignSentence() {}

  /**
   * Takes a sentence from the type of the request's data to another, in place.
   *
   * @return the last module's result, for the sake of its audio
   */
  public static MaryData process(Element sentence, MaryData request, MaryDataType target)
      throws Exception {
    MaryData data = convert(sentence, request, target);
    replace(sentence, data);
    return data;
  }

  /** Splits raw text in place, and returns its sentences. */
  static List<Element> tokenise(Element text, MaryData request) {
    return replace(text, Pipeline.unchecked(() -> convert(text, request, MaryDataType.TOKENS)));
  }

  private static MaryData convert(Element sentence, MaryData request, MaryDataType target)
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
    LOG.debug("handing a sentence in {} to the host's modules for {}", locale, target);
    return Pipeline.run(input, target, Speakers.languageOf(locale).isPresent() ? null : locale);
  }

  private static List<Element> replace(Element sentence, MaryData data) {
    List<Element> copies = new ArrayList<>();
    for (Element result : Sentences.of(data.getDocument())) {
      Node copy = sentence.getOwnerDocument().importNode(result, true);
      copies.add((Element) sentence.getParentNode().insertBefore(copy, sentence));
    }
    Dom.remove(sentence);
    return copies;
  }
}
