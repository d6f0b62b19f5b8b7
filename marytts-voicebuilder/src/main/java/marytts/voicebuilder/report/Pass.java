package marytts.voicebuilder.report;

/** A pass of training, and the corpus's log likelihood in it. */
public record Pass(String name, double logLikelihoodPerFrame) {}
