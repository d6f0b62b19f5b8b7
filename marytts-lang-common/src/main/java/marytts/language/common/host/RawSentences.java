package marytts.language.common.host;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryXML;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.internal.locale.Locales;
import marytts.language.common.internal.log.Log;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Takes a document from RAWMARYXML to TOKENS in place, and only as far as its sentences are asked
 * for. A change of voice or language ends a sentence; other markup does not.
 */
final class RawSentences implements Iterator<Element> {
  private static final Log LOG = Log.of(RawSentences.class);
  private static final Set<String> LIMITS =
      Set.of(MaryXML.PARAGRAPH, MaryXML.SENTENCE, MaryXML.VOICE);

  private final MaryData input;
  private final List<List<Node>> runs = new ArrayList<>(List.of(new ArrayList<>()));
  private final Set<Node> english = new HashSet<>();
  private final Set<String> unspoken = new TreeSet<>();
  private int nextRun;
  private Iterator<Element> run = Collections.emptyIterator();

  /** Known one ahead, since the breaks between two sentences may belong to either. */
  private Element upcoming;

  RawSentences(MaryData input) {
    this.input = input;
    Document document = input.getDocument();
    Dom.find(document, MaryXML.PARAGRAPH).forEach(RawSentences::liftOutOfWord);
    collectRuns(document.getDocumentElement(), false);
    if (!unspoken.isEmpty()) {
      LOG.info("no voice speaks {}, so the voice around that text reads it", unspoken);
    }
    advance();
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
  private void collectRuns(Element parent, boolean inEnglish) {
    for (Node child : Dom.children(parent)) {
      if (child instanceof Text || TextRun.isAtom(child) || Dom.is(child, MaryXML.BOUNDARY)) {
        runs.get(runs.size() - 1).add(child);
        if (inEnglish) {
          english.add(child);
        }
      } else if (child instanceof Element element) {
        collectElement(element, inEnglish);
      }
    }
  }

  private void collectElement(Element element, boolean inEnglish) {
    boolean contentInEnglish = inEnglish && !element.hasAttribute(Speakers.LANG);
    boolean bare = false;
    if (element.hasAttribute(Speakers.LANG) && !Speakers.changesLanguage(element)) {
      String language = Locales.parse(element.getAttribute(Speakers.LANG)).getLanguage();
      unspoken.add(language);
      contentInEnglish = language.equals("en");
      element.removeAttribute(Speakers.LANG);
      bare = Dom.is(element, MaryXML.VOICE) && !element.hasAttributes();
    }
    boolean limit = !bare && LIMITS.contains(element.getTagName());
    if (limit) {
      runs.add(new ArrayList<>());
    }
    collectRuns(element, contentInEnglish && !element.hasAttribute("name"));
    if (limit) {
      runs.add(new ArrayList<>());
    }
    boolean sentence = Dom.is(element, MaryXML.SENTENCE);
    if (sentence && element.hasAttribute(Speakers.LANG)) {
      element.getOwnerDocument().renameNode(element, MaryXML.getNamespace(), MaryXML.VOICE);
    } else if (sentence || bare) {
      Dom.unwrap(element);
    }
  }

  @Override
  public boolean hasNext() {
    return upcoming != null;
  }

  @Override
  public Element next() {
    if (!hasNext()) {
      throw new NoSuchElementException("no sentence is left");
    }
    Element sentence = upcoming;
    advance();
    return sentence;
  }

  private void advance() {
    while (!run.hasNext() && nextRun < runs.size()) {
      run = sentencesOf(runs.set(nextRun++, null));
    }
    Element previous = upcoming;
    upcoming = run.hasNext() ? run.next() : null;
    if (previous != null || upcoming != null) {
      Node from = previous == null ? input.getDocument().getDocumentElement() : previous;
      Sentences.share(boundariesUpTo(upcoming, from, previous == null), previous, upcoming);
    }
  }

  private static List<Element> boundariesUpTo(Element end, Node from, boolean enter) {
    List<Element> boundaries = new ArrayList<>();
    for (Node node = Dom.following(from, enter); node != end; node = Dom.following(node, true)) {
      if (Dom.is(node, MaryXML.BOUNDARY)) {
        boundaries.add((Element) node);
      }
    }
    return boundaries;
  }

  private Iterator<Element> sentencesOf(List<Node> nodes) {
    if (nodes.stream().noneMatch(TextRun::isSpoken)) {
      return Collections.emptyIterator();
    }
    Optional<Language> language = Speakers.languageOf(Speakers.localeOf(nodes.get(0)));
    if (language.isPresent()) {
      return new TextRun(nodes, english, new FrontEnd(language.get()));
    }
    Element whole = Dom.enclose(nodes.get(0), nodes.get(nodes.size() - 1), MaryXML.SENTENCE);
    return ForeignSentence.tokenise(whole, input).iterator();
  }
}
