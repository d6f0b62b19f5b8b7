package marytts.hsmm.model;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;

import java.nio.BufferUnderflowException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import marytts.hsmm.internal.io.ModelInput;
import marytts.hsmm.internal.io.ModelOutput;
import marytts.hsmm.label.Factor;
import marytts.hsmm.label.Question;
import marytts.language.common.utterance.ContextFeature.Topic;
import org.junit.Test;

public class TreeTest {
  private static final int NODES = 127;
  private static final List<Factor> FACTORS = List.of(factor(3), factor(40), factor(100));

  private final Random random = new Random(1);

  @Test
  public void aWalkEndsWhereTheQuestionsLeadWhateverTheNumberOfValues() {
    List<Tree.Node> nodes = fullTree();
    Tree tree = new Tree(nodes, List.of());
    assertEquals(nodes, tree.nodes());
    for (int run = 0; run < 5000; run++) {
      // Counts may lie beyond the values that have names.
      short[] context = {(short) random.nextInt(5), value(), value()};
      int at = 0;
      while (at >= 0) {
        Tree.Node node = nodes.get(at);
        at = node.question().test(context) ? node.yes() : node.no();
      }
      assertEquals(~at, tree.leafIndex(context));
    }
  }

  @Test
  public void storedLeavesAreReadInAnyOrderAndOnlyOnce() {
    ModelOutput out = new ModelOutput();
    out.floats(1, 2, 3, 4, 0.25f, 5, 6, 7, 8, 0.75f);
    out.integer(9);
    ModelInput in = new ModelInput(out.toBuffer());
    List<Gaussian> leaves = new StoredLeaves(in, 2, 2);
    assertEquals(9, in.integer());
    assertArrayEquals(new float[] {7, 8}, leaves.get(1).precision(), 0);
    assertArrayEquals(new float[] {1, 2}, leaves.get(0).mean(), 0);
    assertEquals(0.75, leaves.get(1).voicedWeight(), 0);
    assertSame(leaves.get(1), leaves.get(1));
  }

  @Test
  public void leavesThatTheFileLacksAreRefusedAtOnce() {
    ModelOutput out = new ModelOutput();
    out.floats(1, 2, 3, 4, 1);
    for (int count : new int[] {2, Integer.MAX_VALUE}) {
      ModelInput in = new ModelInput(out.toBuffer());
      assertThrows(BufferUnderflowException.class, () -> new StoredLeaves(in, count, 2));
    }
  }

  private short value() {
    return (short) random.nextInt(110);
  }

  private static Factor factor(int values) {
    List<String> names = IntStream.range(0, values).mapToObj(Integer::toString).toList();
    return new Factor("of " + values, Topic.PHONE, Factor.Kind.CATEGORY, "", names);
  }

  private List<Tree.Node> fullTree() {
    List<Tree.Node> nodes = new ArrayList<>();
    for (int i = 0; i < NODES; i++) {
      int factor = random.nextInt(FACTORS.size());
      List<String> values =
          FACTORS.get(factor).values().stream().filter(value -> random.nextBoolean()).toList();
      Question question = new Question("q" + i, FACTORS, factor, values);
      nodes.add(new Tree.Node(question, child(2 * i + 1), child(2 * i + 2)));
    }
    return nodes;
  }

  private static int child(int place) {
    return place < NODES ? place : ~(place - NODES);
  }
}
