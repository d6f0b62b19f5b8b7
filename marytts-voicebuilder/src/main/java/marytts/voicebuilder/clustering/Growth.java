package marytts.voicebuilder.clustering;

/**
 * How a kind of tree grows.
 *
 * @param mdlWeight above 1 makes a smaller tree
 * @param fewestTokens how many tokens a leaf must have
 * @param smoothingTokens how many tokens' worth of data each node takes from its parent
 * @param firstFactor a factor whose values are told apart before anything else is asked, or ""
 */
public record Growth(
    double mdlWeight, int fewestTokens, double smoothingTokens, String firstFactor) {
  /** Growth by likelihood alone. */
  public Growth(double mdlWeight, int fewestTokens, double smoothingTokens) {
    this(mdlWeight, fewestTokens, smoothingTokens, "");
  }

  /** The same with the MDL weight multiplied. */
  public Growth scaled(double factor) {
    return new Growth(mdlWeight * factor, fewestTokens, smoothingTokens, firstFactor);
  }
}
