package marytts.voicebuilder.export;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import marytts.hsmm.label.Factor;
import marytts.hsmm.label.Question;
import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.Tree;

/** The trees of one stream as an htsvoice holds them: questions and nodes as text, leaves apart. */
record HtsTrees(List<Tree> trees, List<Factor> factors) {
  /** HTK numbers a model's emitting states from 2. */
  private static final int FIRST_STATE = 2;

  /** The number of leaves of each tree, and then each leaf's means, variances and weight. */
  byte[] distributions(boolean multiSpace) {
    List<Gaussian> leaves = trees.stream().flatMap(tree -> tree.leaves().stream()).toList();
    int floatsEach = 2 * leaves.get(0).mean().length + (multiSpace ? 1 : 0);
    ByteBuffer bytes =
        ByteBuffer.allocate(Integer.BYTES * trees.size() + Float.BYTES * floatsEach * leaves.size())
            .order(ByteOrder.LITTLE_ENDIAN);
    trees.forEach(tree -> bytes.putInt(tree.leaves().size()));
    for (Gaussian leaf : leaves) {
      for (float mean : leaf.mean()) {
        bytes.putFloat(mean);
      }
      for (float precision : leaf.precision()) {
        bytes.putFloat(1 / precision);
      }
      if (multiSpace) {
        bytes.putFloat(leaf.voicedWeight());
      }
    }
    return bytes.array();
  }

  byte[] text() {
    Map<Question, String> names = new LinkedHashMap<>();
    List<String> nodeLines = new ArrayList<>();
    for (int state = 0; state < trees.size(); state++) {
      List<Tree.Node> nodes = trees.get(state).nodes();
      nodeLines.add("{*}[" + (state + FIRST_STATE) + "]");
      if (nodes.isEmpty()) {
        nodeLines.add("   " + child(~0));
        continue;
      }
      nodeLines.add("{");
      for (int n = 0; n < nodes.size(); n++) {
        Tree.Node node = nodes.get(n);
        names.putIfAbsent(node.question(), node.question().name().replaceAll("[\\s,\"{}]", "_"));
        nodeLines.add(
            String.join(
                " ", " " + -n, names.get(node.question()), child(node.no()), child(node.yes())));
      }
      nodeLines.add("}");
    }
    List<String> lines = new ArrayList<>();
    names.forEach((question, name) -> lines.add("QS " + name + " { " + patterns(question) + " }"));
    lines.addAll(nodeLines);
    return (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  private static String child(int child) {
    return child < 0 ? "\"leaf_" + (~child + 1) + "\"" : Integer.toString(-child);
  }

  /** No two factors stand between the same two delimiters, so those find a factor in a label. */
  private String patterns(Question question) {
    int index = question.factorIndex();
    String before = index == 0 ? "" : "*" + factors.get(index).prefix();
    String after = index == factors.size() - 1 ? "" : factors.get(index + 1).prefix() + "*";
    for (String value : question.values()) {
      if (value.contains("*") || value.contains("?")) {
        throw new IllegalArgumentException(
            "cannot export the symbol '" + value + "': an htsvoice reads it as a wildcard");
      }
    }
    return question.values().stream()
        .map(value -> '"' + before + value + after + '"')
        .collect(Collectors.joining(","));
  }
}
