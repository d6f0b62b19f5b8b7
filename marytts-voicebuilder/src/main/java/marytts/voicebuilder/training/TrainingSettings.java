package marytts.voicebuilder.training;

import java.util.Set;
import marytts.hsmm.model.Stream;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.ContextFeature.Topic;
import marytts.voicebuilder.clustering.Growth;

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
  static final double VARIANCE_FLOOR = 0.01;

  static final Growth DURATIONS = new Growth(0.35, 8, 25);

  /** Refuses a factor that is not positive. */
  public TrainingSettings {
    if (!(mdlFactor > 0)) {
      throw new IllegalArgumentException("the MDL factor must be above 0, not " + mdlFactor);
    }
    leftOut = Set.copyOf(leftOut);
  }

  /** F0 is parted by tone first, so that a rare context never borrows the shape of another tone. */
  static Growth growth(Stream stream) {
    return switch (stream) {
      case SPECTRUM -> new Growth(0.4, 6, 6);
      case LOG_F0 -> new Growth(0.6, 10, 15, ContextFeature.OWN_TONE);
      case APERIODICITY, VOICING_STRENGTH, FOURIER_MAGNITUDES -> new Growth(1.5, 20, 5);
    };
  }
}
