package marytts.voicebuilder.clustering;

import java.util.List;
import marytts.hsmm.model.Tree;
import marytts.voicebuilder.statistics.Moments;

/** A tree in training: its branches, and the statistics that each leaf has gathered. */
public record TiedStates(List<Tree.Node> nodes, float[][] leaves) {
  /** The same branches, ready to gather again. */
  public TiedStates emptied() {
    return new TiedStates(nodes, new float[leaves.length][leaves[0].length]);
  }

  /**
   * Each leaf's statistics with some of its parent's, which has some of its own parent's in turn. A
   * leaf with little data then leans on its class, so that trees can be deeper without overfitting.
   *
   * @param tokens how many tokens' worth each node takes from above
   */
  public float[][] smoothedLeaves(double tokens) {
    float[][] smoothed = leaves.clone();
    float[][] branches = new float[nodes.size()][];
    for (int n = nodes.size() - 1; n >= 0; n--) {
      branches[n] = statistics(nodes.get(n).yes(), branches).clone();
      Moments.pool(statistics(nodes.get(n).no(), branches), branches[n]);
    }
    for (int n = 0; n < nodes.size(); n++) {
      double share = Math.min(1, tokens / Math.max(1, Moments.tokens(branches[n])));
      for (int child : new int[] {nodes.get(n).yes(), nodes.get(n).no()}) {
        float[] blend = Moments.blend(statistics(child, branches), branches[n], share);
        if (child < 0) {
          smoothed[~child] = blend;
        } else {
          branches[child] = blend;
        }
      }
    }
    return smoothed;
  }

  private float[] statistics(int child, float[][] branches) {
    return child < 0 ? leaves[~child] : branches[child];
  }
}
