package marytts.language.common.host;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import marytts.datatypes.MaryXML;
import marytts.language.common.FrontEnd;
import marytts.language.common.text.Token;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Text in one language with markup in it. It is split as plain text would be, and each token then
 * takes the place of its characters in the document.
 */
final class TextRun {
  /** Stands in for content that must stay one token. It is no abbreviation and has no case. */
  private static final String ATOM = " 0 ";

  private static final Pattern SPACES = Pattern.compile("\\s+");

  private static final Pattern LEADING_ACCENT = Pattern.compile("\\p{Cf}*\\p{M}");

  private final List<Node> nodes;
  private final FrontEnd frontEnd;
  private final int lastSpoken;
  private int current = -1;
  private int charsLeft;

  /** A run of text nodes, atoms and boundaries. */
  TextRun(List<Node> nodes, FrontEnd frontEnd) {
    this.nodes = nodes;
    this.frontEnd = frontEnd;
    this.lastSpoken =
        IntStream.range(0, nodes.size()).filter(i -> isSpoken(nodes.get(i))).max().orElse(0);
  }

  /** Whether the node is a token already, or will be one as a whole. */
  static boolean isAtom(Node node) {
    return Dom.is(node, MaryXML.TOKEN) || Dom.is(node, MaryXML.SAYAS);
  }

  static boolean isSpoken(Node node) {
    return isAtom(node) || !node.getTextContent().isBlank();
  }

  void tokenise() {
    String text = nodes.stream().map(TextRun::plainText).collect(Collectors.joining());
    // Between markup, line ends only lay out the XML.
    boolean markedUp = nodes.stream().filter(TextRun::isSpoken).count() > 1;
    List<List<Element>> sentences = new ArrayList<>();
    for (List<Token> sentence :
        frontEnd.sentences(markedUp ? SPACES.matcher(text).replaceAll(" ") : text)) {
      List<Element> elements = new ArrayList<>();
      sentence.forEach(token -> place(token, elements));
      sentences.add(elements);
    }
    nodes.stream().filter(Text.class::isInstance).forEach(Dom::remove);
    for (List<Element> elements : sentences) {
      Dom.enclose(elements.get(0), elements.get(elements.size() - 1), MaryXML.SENTENCE);
    }
  }

  private static String plainText(Node node) {
    if (node instanceof Text text) {
      // An accent must not combine with a letter of the node before, or the counts would differ.
      return (LEADING_ACCENT.matcher(text.getData()).lookingAt() ? " " : "") + text.getData();
    }
    return isAtom(node) ? ATOM : " ";
  }

  /** Markup inside a token splits it. */
  private void place(Token token, List<Element> placed) {
    String rest = token.text();
    boolean attached = !token.spaceBefore() && !placed.isEmpty();
    while (!rest.isEmpty()) {
      Node node = nodeOfNextCharacter();
      int length = Math.min(rest.length(), charsLeft);
      if (isAtom(node)) {
        placed.add(asToken((Element) node));
      } else {
        Element element = Tokens.insert(rest.substring(0, length), node);
        if (attached) {
          element.setAttribute(Tokens.ATTACHMENT, "previous");
        }
        placed.add(element);
      }
      charsLeft -= length;
      rest = rest.substring(length);
      attached = true;
    }
  }

  private Node nodeOfNextCharacter() {
    while (charsLeft == 0) {
      current++;
      charsLeft =
          current == lastSpoken ? Integer.MAX_VALUE : visibleChars(plainText(nodes.get(current)));
    }
    return nodes.get(current);
  }

  private int visibleChars(String text) {
    int count = 0;
    for (List<Token> sentence : frontEnd.sentences(text)) {
      count += sentence.stream().mapToInt(token -> token.text().length()).sum();
    }
    return count;
  }

  private static Element asToken(Element atom) {
    if (Dom.is(atom, MaryXML.TOKEN)) {
      return atom;
    }
    String text = Tokens.text(atom);
    atom.setTextContent("");
    Element token = Dom.append(atom, MaryXML.TOKEN);
    token.setTextContent(text);
    return token;
  }
}
