package marytts.language.common.host;

import java.util.ArrayList;
import java.util.List;
import marytts.datatypes.MaryXML;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** The few tree operations that the modules share. All take time linear in what they touch. */
public final class Dom {
  private Dom() {}

  /** The elements with these names below a node, in order, but none inside another. */
  public static List<Element> find(Node root, String... names) {
    List<Element> found = new ArrayList<>();
    collect(root, List.of(names), found);
    return found;
  }

  private static void collect(Node parent, List<String> names, List<Element> found) {
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element) {
        if (names.contains(element.getTagName())) {
          found.add(element);
        } else {
          collect(element, names, found);
        }
      }
    }
  }

  /** A node, if it is an element, and the elements around it, from the inside out. */
  public static List<Element> lineage(Node node) {
    List<Element> lineage = new ArrayList<>();
    for (Node next = node; next != null; next = next.getParentNode()) {
      if (next instanceof Element element) {
        lineage.add(element);
      }
    }
    return lineage;
  }

  /** Whether the node is an element of this name. */
  public static boolean is(Node node, String name) {
    return node.getNodeName().equals(name);
  }

  /** A new MaryXML element, not yet in the tree of the given node. */
  public static Element create(Node neighbour, String name) {
    return neighbour.getOwnerDocument().createElementNS(MaryXML.getNamespace(), name);
  }

  /** A new MaryXML element at the end of a parent. */
  public static Element append(Node parent, String name) {
    return (Element) parent.appendChild(create(parent, name));
  }

  /** Takes a node out of its tree. */
  public static void remove(Node node) {
    node.getParentNode().removeChild(node);
  }

  /** The children as they are now, so that the caller may change the tree. */
  static List<Node> children(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      children.add(child);
    }
    return children;
  }

  /** Whether there is more than white space in a node. It stops at the first that it finds. */
  static boolean hasText(Node node) {
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (hasText(child)) {
        return true;
      }
    }
    return node instanceof Text text && !text.getData().isBlank();
  }

  /** The next node in the document, or null; one inside this node only if it may be entered. */
  static Node following(Node node, boolean enter) {
    if (enter && node.hasChildNodes()) {
      return node.getFirstChild();
    }
    Node outer = node;
    while (outer != null && outer.getNextSibling() == null) {
      outer = outer.getParentNode();
    }
    return outer == null ? null : outer.getNextSibling();
  }

  /** Replaces an element by its children. */
  static void unwrap(Element element) {
    for (Node child : children(element)) {
      element.getParentNode().insertBefore(child, element);
    }
    remove(element);
  }

  /**
   * Puts a stretch of the document into a new element. Markup that reaches over either end of the
   * stretch is split in two there.
   */
  static Element enclose(Node first, Node last, String name) {
    List<Element> aroundLast = lineage(last.getParentNode());
    Node holder = first.getParentNode();
    while (!aroundLast.contains(holder) || is(holder, MaryXML.MTU) || is(holder, MaryXML.SAYAS)) {
      holder = holder.getParentNode();
    }
    splitUpTo(holder, first, false);
    Node end = splitUpTo(holder, last, true);
    Node next = splitUpTo(holder, first, false);
    Element enclosure = (Element) holder.insertBefore(create(holder, name), next);
    while (enclosure.getLastChild() != end) {
      enclosure.appendChild(enclosure.getNextSibling());
    }
    return enclosure;
  }

  /** Makes a node the first or last thing in a child of the holder, and returns that child. */
  private static Node splitUpTo(Node holder, Node edge, boolean atEnd) {
    Node node = edge;
    while (node.getParentNode() != holder) {
      Node parent = node.getParentNode();
      Node outside = parent.cloneNode(false);
      while (atEnd && node.getNextSibling() != null) {
        outside.appendChild(node.getNextSibling());
      }
      while (!atEnd && parent.getFirstChild() != node) {
        outside.appendChild(parent.getFirstChild());
      }
      if (children(outside).stream().anyMatch(Element.class::isInstance) || hasText(outside)) {
        parent.getParentNode().insertBefore(outside, atEnd ? parent.getNextSibling() : parent);
      }
      node = parent;
    }
    return node;
  }
}
