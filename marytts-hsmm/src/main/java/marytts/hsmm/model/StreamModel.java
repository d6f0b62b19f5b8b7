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
    for (int i = 0; i < states.length; i++) {
      states[i] = trees.get(i % Stream.STATES).find(contexts[i / Stream.STATES]);
    }
    return states;
  }
}
