package marytts.language.common.tagger;

/** Finds the tag sequence with the highest sum of position scores and transition scores. */
final class Viterbi {
  private Viterbi() {}

  /**
   * The best tag at each position.
   *
   * @param scores by position and tag; overwritten with the best sums so far
   * @param transitions by {@code previous * tagCount + next}, where a previous tag of {@code
   *     tagCount} is the start of the sentence
   */
  static int[] bestPath(float[][] scores, float[] transitions) {
    int[] path = new int[scores.length];
    if (scores.length == 0) {
      return path;
    }
    int tagCount = scores[0].length;
    for (int tag = 0; tag < tagCount; tag++) {
      scores[0][tag] += transitions[tagCount * tagCount + tag];
    }
    for (int i = 1; i < scores.length; i++) {
      for (int tag = 0; tag < tagCount; tag++) {
        int previous = bestBefore(tag, scores[i - 1], transitions);
        scores[i][tag] += scores[i - 1][previous] + transitions[previous * tagCount + tag];
      }
    }
    int last = scores.length - 1;
    for (int tag = 1; tag < tagCount; tag++) {
      if (scores[last][tag] > scores[last][path[last]]) {
        path[last] = tag;
      }
    }
    for (int i = last; i > 0; i--) {
      path[i - 1] = bestBefore(path[i], scores[i - 1], transitions);
    }
    return path;
  }

  private static int bestBefore(int tag, float[] sums, float[] transitions) {
    int best = 0;
    float bestSum = Float.NEGATIVE_INFINITY;
    for (int previous = 0; previous < sums.length; previous++) {
      float sum = sums[previous] + transitions[previous * sums.length + tag];
      if (sum > bestSum) {
        bestSum = sum;
        best = previous;
      }
    }
    return best;
  }
}
