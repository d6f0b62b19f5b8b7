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
    nodes = Branches.of(nodes);
    leaves = leaves instanceof StoredLeaves ? leaves : List.copyOf(leaves);
  }

  /** The index of the leaf that a context falls in. */
  public int leafIndex(short[] context) {
    return ((Branches) nodes).leafIndex(context);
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
