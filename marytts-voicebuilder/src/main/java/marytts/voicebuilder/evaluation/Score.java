package marytts.voicebuilder.evaluation;

/**
 * One figure of an evaluation.
 *
 * @param name lower case with hyphens; the JSON key
 */
public record Score(String name, double value, String unit) {}
