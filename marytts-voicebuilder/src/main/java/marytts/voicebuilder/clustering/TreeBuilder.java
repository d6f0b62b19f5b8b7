package marytts.voicebuilder.clustering;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import marytts.hsmm.label.Question;
import marytts.hsmm.model.Tree;
import marytts.voicebuilder.statistics.Moments;

/**
 * Grows one tree by the minimum description length criterion: a node is split by its best question
 * while that gains more log likelihood than {@code weight × (parameters / 2) × log(frames)}.
 *
 * <p>A node's tokens are pooled once for each value of each factor, so a question costs a few
 * additions however many tokens there are. The larger child gets its pools by subtraction.
 */
public final class TreeBuilder {
  /** Subtraction leaves rounding errors, so pools are made afresh when they shrink this much. */
  private static final int GREATEST_SHRINKAGE = 6;

  /** About two hours of speech. More makes the leaves surer but no more, so voices stay small. */
  private static final double FULL_GROWTH_TOKENS = 80_000;

  private final Collection<List<Question>> questionsByFactor;
  private final Moments moments;
  private final int fewestTokens;
  private final double threshold;
  private final String firstFactor;
  private final List<Tree.Node> nodes = new ArrayList<>();
  private final List<float[]> leaves = new ArrayList<>();

  /** A histogram for each factor, and how many tokens there were when they were pooled. */
  private record Pools(List<Histogram> histograms, int pooledTokens) {}

  /** The best question so far, and the log likelihood that it reaches. */
  private static final class Best {
    private Question question;
    private double likelihood;
  }

  private TreeBuilder(
      List<Question> questions, Moments moments, Growth growth, double frames, double excess) {
    this.questionsByFactor =
        questions.stream()
            .collect(
                Collectors.groupingBy(
                    Question::factorIndex, LinkedHashMap::new, Collectors.toList()))
            .values();
    this.moments = moments;
    fewestTokens = (int) (excess * growth.fewestTokens());
    firstFactor = growth.firstFactor();
    threshold =
        excess * growth.mdlWeight() * moments.freeParameters() / 2 * Math.log(Math.max(2, frames));
  }

  /** The tree, and for each leaf the statistics of its tokens. */
  public static TiedStates build(
      List<Token> tokens, List<Question> questions, Moments moments, Growth growth) {
    double frames = tokens.stream().mapToDouble(t -> Moments.occupancy(t.statistics())).sum();
    double excess = Math.max(1, tokens.size() / FULL_GROWTH_TOKENS);
    TreeBuilder builder = new TreeBuilder(questions, moments, growth, frames, excess);
    builder.grow(tokens, builder.pools(tokens));
    return new TiedStates(builder.nodes, builder.leaves.toArray(new float[0][]));
  }

  /** Adds the subtree for some tokens, and returns how a parent refers to it. */
  private int grow(List<Token> tokens, Pools pools) {
    float[] total = moments.empty();
    tokens.forEach(token -> Moments.pool(token.statistics(), total));
    Question question = tokens.size() < 2 * fewestTokens ? null : bestQuestion(pools, total);
    if (question == null) {
      leaves.add(total);
      return ~(leaves.size() - 1);
    }
    Map<Boolean, List<Token>> answers =
        tokens.stream().collect(Collectors.partitioningBy(token -> question.test(token.context())));
    boolean rarerAnswer = answers.get(true).size() < answers.get(false).size();
    List<Token> fewer = answers.get(rarerAnswer);
    List<Token> more = answers.get(!rarerAnswer);
    Pools ofFewer = pools(fewer);
    for (int f = 0; f < pools.histograms.size(); f++) {
      pools.histograms.get(f).remove(ofFewer.histograms.get(f));
    }
    int index = nodes.size();
    nodes.add(null);
    int rarer = grow(fewer, ofFewer);
    boolean worn = more.size() * GREATEST_SHRINKAGE < pools.pooledTokens;
    int commoner = grow(more, worn ? pools(more) : pools);
    nodes.set(
        index,
        new Tree.Node(question, rarerAnswer ? rarer : commoner, rarerAnswer ? commoner : rarer));
    return index;
  }

  private Pools pools(List<Token> tokens) {
    List<Histogram> histograms = questionsByFactor.stream().map(Histogram::new).toList();
    for (Token token : tokens) {
      for (Histogram histogram : histograms) {
        histogram.add(token);
      }
    }
    return new Pools(histograms, tokens.size());
  }

  private Question bestQuestion(Pools pools, float[] total) {
    List<Histogram> first =
        pools.histograms.stream().filter(h -> h.factorName().equals(firstFactor)).toList();
    Question forced = bestQuestion(first, total, Double.NEGATIVE_INFINITY);
    return forced != null
        ? forced
        : bestQuestion(pools.histograms, total, moments.logLikelihood(total) + threshold);
  }

  private Question bestQuestion(List<Histogram> histograms, float[] total, double toBeat) {
    Best best = new Best();
    best.likelihood = toBeat;
    float[] rest = moments.empty();
    for (Histogram histogram : histograms) {
      histogram.forEachSplit(
          total,
          fewestTokens,
          (question, side) -> {
            Moments.difference(total, side, rest);
            double likelihood = moments.logLikelihood(side) + moments.logLikelihood(rest);
            if (likelihood > best.likelihood) {
              best.likelihood = likelihood;
              best.question = question;
            }
          });
    }
    return best.question;
  }
}
