package marytts.language.common.host;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import marytts.datatypes.MaryXML;
import marytts.language.common.FrontEnd;
import marytts.language.common.internal.host.Places;
import marytts.language.common.text.Token;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Text in one language with markup in it. It is split as plain text would be, and each token takes
 * the place of its characters in the document, a sentence at a time.
 */
final class TextRun implements Iterator<Element> {
  /** Stands in for content that must stay one token. It is no abbreviation and has no case. */
  private static final String ATOM = " 0 ";

  private final List<Node> nodes;
  private final Set<Node> english;
  private final FrontEnd frontEnd;
  private final String text;

  /** Where each node begins in the text, and where the last one ends. */
  private final int[] starts;

  private final Iterator<List<Token>> sentences;
  private List<Token> upcoming;
  private int current;
  private int cleared;

  /**
   * A run of text nodes, atoms and boundaries.
   *
   * @param english the text nodes whose words are English
   */
  TextRun(List<Node> nodes, Set<Node> english, FrontEnd frontEnd) {
    this.nodes = nodes;
    this.english = english;
    this.frontEnd = frontEnd;
    starts = new int[nodes.size() + 1];
    StringBuilder all = new StringBuilder();
    int spoken = 0;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      all.append(node instanceof Text plain ? plain.getData() : isAtom(node) ? ATOM : " ");
      starts[i + 1] = all.length();
      spoken += isSpoken(node) ? 1 : 0;
    }
    // Between markup, line ends only lay out the XML.
    text = spoken > 1 ? onOneLine(all.toString()) : all.toString();
    sentences = frontEnd.sentencesAsWritten(text).iterator();
    lookAhead();
  }

  /** Whether the node is a token already, or will be one as a whole. */
  static boolean isAtom(Node node) {
    return Dom.is(node, MaryXML.TOKEN) || Dom.is(node, MaryXML.SAYAS);
  }

  static boolean isSpoken(Node node) {
    return isAtom(node) || !node.getTextContent().isBlank();
  }

  /** The text without line ends. Every character keeps its index. */
  static String onOneLine(String text) {
    return text.replace('\n', ' ').replace('\r', ' ');
  }

  @Override
  public boolean hasNext() {
    return !upcoming.isEmpty();
  }

  @Override
  public Element next() {
    if (!hasNext()) {
      throw new NoSuchElementException("no sentence is left");
    }
    List<Element> placed = new ArrayList<>();
    upcoming.forEach(token -> place(token, placed));
    lookAhead();
    return Dom.enclose(placed.get(0), placed.get(placed.size() - 1), MaryXML.SENTENCE);
  }

  /** Finds the next sentence, and removes the text nodes that end before it. */
  private void lookAhead() {
    upcoming = sentences.hasNext() ? sentences.next() : List.of();
    int next = upcoming.isEmpty() ? text.length() : upcoming.get(0).start();
    for (; cleared < nodes.size() && starts[cleared + 1] <= next; cleared++) {
      if (nodes.get(cleared) instanceof Text used) {
        Dom.remove(used);
      }
    }
  }

  /** Markup inside a token splits it. */
  private void place(Token token, List<Element> placed) {
    boolean attached = !token.spaceBefore() && !placed.isEmpty();
    for (int from = token.start(); from < token.end(); attached = true) {
      while (starts[current + 1] <= from) {
        current++;
      }
      Node node = nodes.get(current);
      int to = Math.min(token.end(), starts[current + 1]);
      if (isAtom(node)) {
        placed.add(asToken((Element) node));
      } else {
        boolean whole = from == token.start() && to == token.end();
        Element element = Tokens.insert(whole ? token.text() : cleaned(from, to), node);
        Places.mark(element, node, from - starts[current], to - starts[current]);
        if (attached) {
          element.setAttribute(Tokens.ATTACHMENT, "previous");
        }
        if (english.contains(node)) {
          EnglishTokens.mark(element);
        }
        placed.add(element);
      }
      from = to;
    }
  }

  private String cleaned(int from, int to) {
    StringBuilder piece = new StringBuilder();
    for (List<Token> sentence : frontEnd.sentencesAsWritten(text.substring(from, to))) {
      sentence.forEach(token -> piece.append(token.text()));
    }
    return piece.toString();
  }

  private static Element asToken(Element atom) {
    if (Dom.is(atom, MaryXML.TOKEN)) {
      return atom;
    }
    String text = Tokens.text(atom);
    atom.setTextContent("");
    Element token = Dom.append(atom, MaryXML.TOKEN);
    token.setTextContent(text);
    Places.span(token, atom, atom);
    return token;
  }
}
