package marytts.language.common.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import marytts.datatypes.MaryXML;
import marytts.util.dom.DomUtils;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Finds the sentences of a document, which need not have marked them all. */
public final class Sentences {
  private Sentences() {}

  /** All sentences, once stray tokens have been given one and stray boundaries have joined one. */
  public static List<Element> of(Document document) {
    encloseStrayTokens(document);
    List<Element> sentences = new ArrayList<>();
    List<Element> strays = new ArrayList<>();
    Element last = null;
    for (Element item : Dom.find(document, MaryXML.SENTENCE, MaryXML.BOUNDARY)) {
      if (Dom.is(item, MaryXML.SENTENCE)) {
        share(strays, last, item);
        strays.clear();
        sentences.add(item);
        last = item;
      } else {
        strays.add(item);
      }
    }
    if (last == null && !strays.isEmpty()) {
      last = Dom.enclose(strays.get(0), strays.get(0), MaryXML.SENTENCE);
      sentences.add(last);
    }
    share(strays, last, null);
    return sentences;
  }

  /**
   * Moves the boundaries between two sentences into the first, unless they lie in a later
   * paragraph. One of the sentences may be null.
   */
  static void share(List<Element> boundaries, Element before, Element after) {
    Node start = after == null ? null : after.getFirstChild();
    for (Element boundary : boundaries) {
      Node paragraph = paragraph(boundary);
      if (after == null
          || before != null && (paragraph == null || paragraph == paragraph(before))) {
        before.appendChild(boundary);
      } else {
        after.insertBefore(boundary, start);
      }
    }
  }

  /** All sentences, after adding an empty one to a document that has none. */
  public static List<Element> atLeastOne(Document document) {
    List<Element> sentences = of(document);
    if (!sentences.isEmpty()) {
      return sentences;
    }
    List<Element> paragraphs = Dom.find(document, MaryXML.PARAGRAPH);
    Element parent = paragraphs.isEmpty() ? document.getDocumentElement() : paragraphs.get(0);
    return List.of(Dom.append(parent, MaryXML.SENTENCE));
  }

  private static void encloseStrayTokens(Document document) {
    List<Element> items = Dom.find(document, MaryXML.SENTENCE, MaryXML.TOKEN, MaryXML.PHRASE);
    for (int first = 0; first < items.size(); first++) {
      if (!Dom.is(items.get(first), MaryXML.SENTENCE)) {
        int last = first;
        while (last + 1 < items.size() && continues(items.get(last), items.get(last + 1))) {
          last++;
        }
        Dom.enclose(items.get(first), items.get(last), MaryXML.SENTENCE);
        first = last;
      }
    }
  }

  private static boolean continues(Element item, Element next) {
    return !Dom.is(next, MaryXML.SENTENCE)
        && paragraph(item) == paragraph(next)
        && DomUtils.getAncestor(item, MaryXML.VOICE) == DomUtils.getAncestor(next, MaryXML.VOICE);
  }

  private static Node paragraph(Element element) {
    return DomUtils.getAncestor(element, MaryXML.PARAGRAPH);
  }

  /** A document with a copy of one sentence or paragraph, inside the markup that was around it. */
  public static Document isolate(Element part) {
    Document document = MaryXML.newDocument();
    Node copy = document.importNode(part, true);
    for (Element outer : Dom.lineage(part.getParentNode())) {
      if (!Dom.is(outer, MaryXML.MARYXML)) {
        Node inner = copy;
        copy = document.importNode(outer, false);
        copy.appendChild(inner);
      }
    }
    document.getDocumentElement().appendChild(copy);
    setLocale(document, Speakers.localeOf(part));
    return document;
  }

  static void setLocale(Document document, Locale locale) {
    document.getDocumentElement().setAttribute(Speakers.LANG, locale.toLanguageTag());
  }
}
