package marytts.voicebuilder.training;

import java.util.Set;
import marytts.hsmm.model.Stream;
import marytts.language.common.utterance.ContextFeature.Topic;

/**
 * The choices in maximum likelihood training.
 *
 * @param mdlFactor multiplies every tree's MDL weight; above 1 it makes smaller trees
 * @param leftOut the topics that trees may not ask about
 */
public record TrainingSettings(double mdlFactor, Set<Topic> leftOut) {
  /** The settings of the shipped voices. */
  public static final TrainingSettings DEFAULTS = new TrainingSettings(1, Set.of());

  /** The least variance of a state, as a share of the corpus's. */
  static final double VARIANCE_FLOOR = X.d("floor", 0.01);

  static final Growth DURATIONS = new Growth(X.d("mdlD", 0.7), (int) X.d("minD", 8), X.d("smD", 8));

  /** Refuses a factor that is not positive. */
  public TrainingSettings {
    if (!(mdlFactor > 0)) {
      throw new IllegalArgumentException("the MDL factor must be above 0, not " + mdlFactor);
    }
    leftOut = Set.copyOf(leftOut);
  }

  /**
   * How a kind of tree grows.
   *
   * @param fewestTokens how many tokens a leaf must have
   * @param smoothingTokens how many tokens' worth of data each node takes from its parent
   */
  record Growth(double mdlWeight, int fewestTokens, double smoothingTokens) {}

  static Growth growth(Stream stream) {
    return switch (stream) {
      case SPECTRUM -> new Growth(X.d("mdlS", 0.7), (int) X.d("minS", 6), X.d("smS", 2));
      case LOG_F0 -> new Growth(X.d("mdlF", 1), (int) X.d("minF", 10), X.d("smF", 10));
      case APERIODICITY, VOICING_STRENGTH, FOURIER_MAGNITUDES -> new Growth(1.5, 20, 5);
    };
  }
}
