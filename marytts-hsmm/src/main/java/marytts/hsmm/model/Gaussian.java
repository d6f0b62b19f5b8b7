package marytts.hsmm.model;

/**
 * A Gaussian with diagonal covariance. In a stream it covers the static features, then their
 * deltas, then their delta-deltas. For durations it covers the states of a phone.
 *
 * @param precision the inverse of each variance
 * @param voicedWeight in a multi-space distribution the probability of the voiced space, else 1
 */
public record Gaussian(float[] mean, float[] precision, float voicedWeight) {}
