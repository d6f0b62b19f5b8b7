package marytts.voicebuilder.clustering;

/** One state of one phone in the corpus: its context and the statistics of its frames. */
public record Token(short[] context, float[] statistics) {}
