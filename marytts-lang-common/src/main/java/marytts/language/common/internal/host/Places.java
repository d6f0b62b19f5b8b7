package marytts.language.common.internal.host;

import java.util.ArrayList;
import java.util.List;
import marytts.language.common.internal.marks.Written;
import marytts.language.common.text.Token;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Where the nodes of a document were written. Only a document that has been through {@link
 * XmlSource} has places, and it never leaves the process, so its attribute need not be MaryXML.
 */
public final class Places {
  /** Holds the start and the end of an element's content. Unlike user data, it survives copying. */
  public static final String ATTRIBUTE = "source-place";

  private static final String KEY = Places.class.getName();

  /** The start and end in the source of each character, of which a node has those from an index. */
  record Characters(int[] starts, int[] ends, int first) {}

  private Places() {}

  static void set(Text text, Characters characters) {
    text.setUserData(KEY, characters, null);
  }

  static void set(Element element, int start, int end) {
    element.setAttribute(ATTRIBUTE, start + " " + end);
  }

  /** Gives a text node the places of another of the same length. */
  public static void copy(Text from, Text to) {
    if (from.getUserData(KEY) instanceof Characters characters) {
      set(to, characters);
    }
  }

  /** Gives a token the place of some characters of a text node, else that of the node's element. */
  public static void mark(Element token, Node text, int from, int to) {
    if (text.getUserData(KEY) instanceof Characters all) {
      set(token, all.starts()[all.first() + from], all.ends()[all.first() + to - 1]);
    } else if (text.getParentNode() instanceof Element parent) {
      span(token, parent, parent);
    }
  }

  /** Gives a token the place from the start of one element to the end of another. */
  public static void span(Element token, Element first, Element last) {
    if (first.hasAttribute(ATTRIBUTE) && last.hasAttribute(ATTRIBUTE)) {
      set(token, start(first), Math.max(end(first), end(last)));
    }
  }

  /** What the tokens of a sentence in WORDS stand for; nothing if they have no places. */
  public static List<Written> written(List<Element> tokens) {
    List<Written> written = new ArrayList<>();
    for (Element token : tokens) {
      if (token.hasAttribute(ATTRIBUTE)) {
        String text = token.getTextContent().strip();
        boolean word =
            !token.getAttribute("ph").isBlank() || !text.isEmpty() && !Token.isPunctuation(text);
        new Written(start(token), end(token), word ? text.split("\\s+").length : 0).addTo(written);
      }
    }
    return written;
  }

  private static int start(Element element) {
    String place = element.getAttribute(ATTRIBUTE);
    return Integer.parseInt(place.substring(0, place.indexOf(' ') + 1).strip());
  }

  private static int end(Element element) {
    String place = element.getAttribute(ATTRIBUTE);
    return Integer.parseInt(place.substring(place.indexOf(' ') + 1));
  }
}
