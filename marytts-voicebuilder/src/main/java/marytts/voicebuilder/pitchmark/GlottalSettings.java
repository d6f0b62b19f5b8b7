package marytts.voicebuilder.pitchmark;

/**
 * How far {@link GlottalF0} trusts irregular pulses.
 *
 * @param minPeriodRatio MinPR: the least ratio of a period to the one before it
 * @param maxPeriodRatio MaxPR: the greatest such ratio
 * @param correlationThreshold CorrThs: how much a pulse must resemble the one before it
 */
public record GlottalSettings(
    double minPeriodRatio, double maxPeriodRatio, double correlationThreshold) {
  /** The values that the method's author tuned on a Hanoi speaker. */
  public static final GlottalSettings DEFAULTS = new GlottalSettings(0.4, 2.7, 0.4);

  /** Refuses values that leave nothing to search. */
  public GlottalSettings {
    require(
        minPeriodRatio > 0 && minPeriodRatio < 1, "MinPR must be between 0 and 1", minPeriodRatio);
    require(
        maxPeriodRatio > 1 && maxPeriodRatio <= 10,
        "MaxPR must be above 1 and at most 10",
        maxPeriodRatio);
    require(
        correlationThreshold >= 0 && correlationThreshold <= 1,
        "CorrThs must be from 0 to 1",
        correlationThreshold);
  }

  private static void require(boolean holds, String rule, double value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + value);
    }
  }
}
