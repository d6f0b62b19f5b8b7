package marytts.voicebuilder.clustering;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import marytts.hsmm.label.Question;
import marytts.voicebuilder.statistics.Moments;

/** The statistics of a node's tokens, pooled by the value of one factor. */
final class Histogram {
  private final List<Question> questions;
  private final int factor;

  /** Null where there is no token. The last bin takes the counts too large to have a name. */
  private final float[][] bins;

  /** An empty histogram for some questions, which are all on the same factor. */
  Histogram(List<Question> questions) {
    this.questions = questions;
    factor = questions.get(0).factorIndex();
    bins = new float[questions.get(0).factor().values().size() + 1][];
  }

  String factorName() {
    return questions.get(0).factor().name();
  }

  void add(Token token) {
    int bin = Math.min(token.context()[factor], bins.length - 1);
    if (bins[bin] == null) {
      bins[bin] = token.statistics().clone();
    } else {
      Moments.pool(token.statistics(), bins[bin]);
    }
  }

  /** Takes away the histogram of some of its tokens. */
  void remove(Histogram part) {
    for (int bin = 0; bin < bins.length; bin++) {
      if (part.bins[bin] != null) {
        Moments.difference(bins[bin], part.bins[bin], bins[bin]);
        bins[bin] = Moments.tokens(bins[bin]) == 0 ? null : bins[bin];
      }
    }
  }

  /**
   * Hands over each question that leaves enough tokens on both sides and parts them as no earlier
   * one did, with the statistics of one side.
   */
  void forEachSplit(float[] total, int fewestTokens, BiConsumer<Question, float[]> action) {
    int[] used = IntStream.range(0, bins.length).filter(bin -> bins[bin] != null).toArray();
    Set<BitSet> seen = new HashSet<>();
    float[] side = new float[total.length];
    for (int q = 0; q < questions.size() && used.length > 1; q++) {
      Question question = questions.get(q);
      BitSet apart = new BitSet();
      boolean lastAnswer = question.accepts(used[used.length - 1]);
      float count = 0;
      for (int bin : used) {
        if (question.accepts(bin) != lastAnswer) {
          apart.set(bin);
          count += Moments.tokens(bins[bin]);
        }
      }
      if (Math.min(count, Moments.tokens(total) - count) >= fewestTokens && seen.add(apart)) {
        boolean sumApart = 2 * apart.cardinality() <= used.length;
        Arrays.fill(side, 0);
        for (int bin : used) {
          if (apart.get(bin) == sumApart) {
            Moments.pool(bins[bin], side);
          }
        }
        action.accept(question, side);
      }
    }
  }
}
