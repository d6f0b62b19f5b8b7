package marytts.hsmm.model;

/**
 * How much each static feature varies within an utterance, silence left out.
 *
 * @param mean the mean of that variance over the recordings
 * @param variance its variance over the recordings
 * @param generatedMean its mean over the same utterances when the model generates them
 */
public record GlobalVariance(float[] mean, float[] variance, float[] generatedMean) {}
