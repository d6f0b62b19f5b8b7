package marytts.hsmm.model;

import java.util.List;
import marytts.hsmm.label.Question;

/**
 * A decision tree from contexts to distributions.
 *
 * @param nodes the root first; none if there is a single leaf
 */
public record Tree(List<Node> nodes, List<Gaussian> leaves) {
  /** A branch. A child is the index of a later node, or the complement {@code ~i} of a leaf's. */
  public record Node(Question question, int yes, int no) {}

  /** Copies the lists. */
  public Tree {
    nodes = List.copyOf(nodes);
    leaves = List.copyOf(leaves);
  }

  /** The index of the leaf that a context falls in. */
  public int leafIndex(short[] context) {
    int at = nodes.isEmpty() ? ~0 : 0;
    while (at >= 0) {
      Node node = nodes.get(at);
      at = node.question.test(context) ? node.yes : node.no;
    }
    return ~at;
  }

  /** The distribution for a context. */
  public Gaussian find(short[] context) {
    return leaves.get(leafIndex(context));
  }

  /** The same questions with other distributions. */
  public Tree withLeaves(List<Gaussian> replacement) {
    return new Tree(nodes, replacement);
  }
}
