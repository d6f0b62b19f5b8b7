package marytts.language.common.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.datatypes.MaryXML;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** RAWMARYXML to TOKENS. A change of voice or language ends a sentence; other markup does not. */
public final class TokensModule extends DocumentModule {
  private static final Set<String> LIMITS =
      Set.of(MaryXML.PARAGRAPH, MaryXML.SENTENCE, MaryXML.VOICE);

  /** The module for a language code. */
  public TokensModule(String languageCode) {
    super("Tokens", MaryDataType.RAWMARYXML, MaryDataType.TOKENS, languageCode);
  }

  @Override
  public MaryData process(MaryData input) throws Exception {
    Document document = input.getDocument();
    Dom.find(document, MaryXML.PARAGRAPH).forEach(TokensModule::liftOutOfWord);
    List<List<Node>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    collectRuns(document.getDocumentElement(), runs);
    for (List<Node> run : runs) {
      if (run.stream().anyMatch(TextRun::isSpoken)) {
        Optional<Language> language = Speakers.languageOf(Speakers.localeOf(run.get(0)));
        if (language.isPresent()) {
          new TextRun(run, new FrontEnd(language.get())).tokenise();
        } else {
          Element sentence = Dom.enclose(run.get(0), run.get(run.size() - 1), MaryXML.SENTENCE);
          ForeignSentence.process(sentence, input, getOutputType());
        }
      }
    }
    Sentences.of(document);
    return result(input, document);
  }

  /** If a document's only text is in a token or the like, the host puts the paragraph in there. */
  private static void liftOutOfWord(Element paragraph) {
    Element outer = (Element) paragraph.getParentNode();
    if (Set.of(MaryXML.TOKEN, MaryXML.SAYAS, MaryXML.MTU).contains(outer.getTagName())) {
      Node inner = outer.cloneNode(false);
      Dom.children(paragraph).forEach(inner::appendChild);
      paragraph.appendChild(inner);
      Dom.unwrap(outer);
    }
  }

  /** Lists the text, tokens and boundaries between limits, and drops the marks of sentences. */
  private static void collectRuns(Element parent, List<List<Node>> runs) {
    for (Node child : Dom.children(parent)) {
      if (child instanceof Text || TextRun.isAtom(child) || Dom.is(child, MaryXML.BOUNDARY)) {
        runs.get(runs.size() - 1).add(child);
      } else if (child instanceof Element element && LIMITS.contains(element.getTagName())) {
        runs.add(new ArrayList<>());
        collectRuns(element, runs);
        runs.add(new ArrayList<>());
        if (Dom.is(element, MaryXML.SENTENCE) && element.hasAttribute(Speakers.LANG)) {
          element.getOwnerDocument().renameNode(element, MaryXML.getNamespace(), MaryXML.VOICE);
        } else if (Dom.is(element, MaryXML.SENTENCE)) {
          Dom.unwrap(element);
        }
      } else if (child instanceof Element element) {
        collectRuns(element, runs);
      }
    }
  }
}
