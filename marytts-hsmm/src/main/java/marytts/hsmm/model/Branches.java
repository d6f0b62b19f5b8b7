package marytts.hsmm.model;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import marytts.hsmm.label.Question;

/**
 * The nodes of a tree in one array. Most nodes are out of the cache when a walk reaches them, so
 * each holds all that a step needs: its factor, its children, and its answers as bits.
 */
final class Branches extends AbstractList<Tree.Node> implements RandomAccess {
  private static final int FACTOR = 0;
  private static final int NO = 1;
  private static final int YES = 2;
  private static final int ANSWERS = 3;

  /** The values that have a bit. The question itself answers for any others. */
  private static final int VALUES = Long.SIZE;

  private static final int STRIDE = ANSWERS + VALUES / Integer.SIZE;

  private final Question[] questions;
  private final int[] table;

  private Branches(List<Tree.Node> nodes) {
    questions = new Question[nodes.size()];
    table = new int[STRIDE * questions.length];
    for (int i = 0; i < questions.length; i++) {
      put(i, nodes.get(i));
    }
  }

  static Branches of(List<Tree.Node> nodes) {
    return nodes instanceof Branches packed ? packed : new Branches(nodes);
  }

  private void put(int index, Tree.Node node) {
    int at = STRIDE * index;
    long answers = node.question().firstAnswers();
    questions[index] = node.question();
    table[at + FACTOR] = node.question().factorIndex();
    table[at + NO] = node.no();
    table[at + YES] = node.yes();
    table[at + ANSWERS] = (int) answers;
    table[at + ANSWERS + 1] = (int) (answers >>> Integer.SIZE);
  }

  @Override
  public int size() {
    return questions.length;
  }

  @Override
  public Tree.Node get(int index) {
    return new Tree.Node(questions[index], table[STRIDE * index + YES], table[STRIDE * index + NO]);
  }

  int leafIndex(short[] context) {
    int node = questions.length == 0 ? ~0 : 0;
    while (node >= 0) {
      int at = STRIDE * node;
      int value = context[table[at + FACTOR]];
      if (value < VALUES) {
        node = table[at + NO + (table[at + ANSWERS + value / Integer.SIZE] >>> value & 1)];
      } else {
        node = table[at + (questions[node].accepts(value) ? YES : NO)];
      }
    }
    return ~node;
  }
}
