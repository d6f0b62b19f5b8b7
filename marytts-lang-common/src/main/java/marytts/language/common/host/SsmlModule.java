package marytts.language.common.host;

import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.datatypes.MaryXML;
import marytts.language.common.internal.locale.Locales;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * SSML to RAWMARYXML. Beyond the host's stylesheet it takes SSML 1.1, needs no namespace, and adds
 * no spaces around markup, which would change how {@code R$<emphasis>5</emphasis>} is read.
 */
public final class SsmlModule extends DocumentModule {
  /** The module for a language code. */
  public SsmlModule(String languageCode) {
    super("SSML", MaryDataType.SSML, MaryDataType.RAWMARYXML, languageCode);
  }

  @Override
  public MaryData process(MaryData input) {
    Element speak = input.getDocument().getDocumentElement();
    if (!SsmlElements.name(speak).equals("speak")) {
      throw new IllegalArgumentException("SSML starts with <speak>, not " + speak.getTagName());
    }
    Document document = MaryXML.newDocument();
    Element root = document.getDocumentElement();
    String claimed = speak.getAttribute(Speakers.LANG);
    if (!claimed.isBlank() && !Speakers.isInstalled(Locales.parse(claimed))) {
      // A copy, since the caller may send its document again to another voice.
      speak = (Element) speak.cloneNode(true);
      Speakers.overrule(speak, input.getDefaultVoice());
    }
    String tag = speak.getAttribute(Speakers.LANG);
    root.setAttribute(
        Speakers.LANG,
        tag.isBlank() ? Speakers.languageTagOf(input) : Speakers.parse(tag).toLanguageTag());
    Element loose = Dom.append(root, MaryXML.PARAGRAPH);
    for (Node child : Dom.children(speak)) {
      if (SsmlElements.name(child).equals("p")) {
        SsmlElements.convertContent((Element) child, Dom.append(root, MaryXML.PARAGRAPH));
        loose = Dom.append(root, MaryXML.PARAGRAPH);
      } else {
        SsmlElements.convert(child, loose);
      }
    }
    if (!Dom.hasText(root)) {
      loose.appendChild(document.createTextNode(TextModule.NO_WORDS));
    }
    // The host skips a paragraph without text, but keeps breaks that lie between paragraphs.
    for (Element paragraph : Dom.find(root, MaryXML.PARAGRAPH)) {
      if (!Dom.hasText(paragraph)) {
        Dom.find(paragraph, MaryXML.BOUNDARY).forEach(item -> root.insertBefore(item, paragraph));
        Dom.remove(paragraph);
      }
    }
    return result(input, document);
  }
}
