package marytts.voicebuilder.training;

import java.util.Arrays;
import marytts.hsmm.model.Tree;
import marytts.voicebuilder.clustering.TiedStates;
import marytts.voicebuilder.statistics.Density;
import marytts.voicebuilder.statistics.Moments;

/** One tree in training: its estimated Gaussians, and the densities that score frames by them. */
final class TiedModel {
  private final TiedStates states;
  private final Moments moments;
  private final double smoothingTokens;
  private final Tree tree;
  private final Density[] densities;

  TiedModel(TiedStates states, Moments moments, double smoothingTokens) {
    this.states = states;
    this.moments = moments;
    this.smoothingTokens = smoothingTokens;
    float[][] leaves = states.smoothedLeaves(smoothingTokens);
    densities = new Density[leaves.length];
    Arrays.setAll(densities, leaf -> moments.density(leaves[leaf]));
    tree = new Tree(states.nodes(), Arrays.stream(densities).map(Density::gaussian).toList());
  }

  Tree tree() {
    return tree;
  }

  Density density(short[] context) {
    return densities[tree.leafIndex(context)];
  }

  /** Empty statistics for each leaf. */
  TiedStates newAccumulator() {
    return states.emptied();
  }

  TiedModel reestimated(TiedStates gathered) {
    return new TiedModel(gathered, moments, smoothingTokens);
  }
}
