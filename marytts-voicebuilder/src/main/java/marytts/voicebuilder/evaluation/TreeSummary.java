package marytts.voicebuilder.evaluation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import marytts.hsmm.model.Tree;
import marytts.hsmm.model.VoiceModel;
import marytts.language.common.utterance.ContextFeature.Topic;

/** The size of one tree, and how many of its questions are about each topic. */
public record TreeSummary(String name, int leaves, Map<Topic, Integer> questions) {
  /** A summary of each tree of a voice. */
  public static List<TreeSummary> of(VoiceModel model) {
    List<TreeSummary> summaries = new ArrayList<>();
    model
        .streams()
        .forEach(
            (stream, trees) -> {
              for (int state = 0; state < trees.trees().size(); state++) {
                summaries.add(of(lowerCase(stream) + " " + (state + 1), trees.trees().get(state)));
              }
            });
    summaries.add(of("duration", model.durations()));
    return summaries;
  }

  private static TreeSummary of(String name, Tree tree) {
    Map<Topic, Integer> questions = new EnumMap<>(Topic.class);
    for (Topic topic : Topic.values()) {
      questions.put(topic, 0);
    }
    tree.nodes()
        .forEach(node -> questions.merge(node.question().factor().topic(), 1, Integer::sum));
    return new TreeSummary(name, tree.leaves().size(), questions);
  }

  /** The summaries as lines of a table, under a header. */
  public static List<String> table(List<TreeSummary> summaries) {
    StringBuilder header =
        new StringBuilder(String.format(Locale.ROOT, "%-21s%7s", "tree", "leaves"));
    for (Topic topic : Topic.values()) {
      header.append("  ").append(lowerCase(topic));
    }
    List<String> lines = new ArrayList<>(List.of(header.toString()));
    for (TreeSummary tree : summaries) {
      StringBuilder line =
          new StringBuilder(String.format(Locale.ROOT, "%-21s%7d", tree.name, tree.leaves));
      tree.questions.forEach(
          (topic, count) ->
              line.append(
                  String.format(Locale.ROOT, "%" + (topic.name().length() + 2) + "d", count)));
      lines.add(line.toString());
    }
    return lines;
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
