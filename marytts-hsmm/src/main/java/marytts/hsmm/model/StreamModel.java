package marytts.hsmm.model;

import java.util.List;

/** One tree for each state of a stream, and the stream's global variance. */
public record StreamModel(List<Tree> trees, GlobalVariance globalVariance) {
  /** Copies the trees. */
  public StreamModel {
    trees = List.copyOf(trees);
  }

  /** The distribution of each state of each segment, in order of time. */
  public Gaussian[] states(short[][] contexts) {
    return states(trees, contexts);
  }

  /** The same for trees that have no global variance yet. */
  public static Gaussian[] states(List<Tree> trees, short[][] contexts) {
    Gaussian[] states = new Gaussian[contexts.length * Stream.STATES];
    // Tree by tree, so that each stays in the cache.
    for (int state = 0; state < Stream.STATES; state++) {
      Tree tree = trees.get(state);
      for (int segment = 0; segment < contexts.length; segment++) {
        states[segment * Stream.STATES + state] = tree.find(contexts[segment]);
      }
    }
    return states;
  }
}
