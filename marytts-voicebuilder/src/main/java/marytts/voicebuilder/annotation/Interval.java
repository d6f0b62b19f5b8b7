package marytts.voicebuilder.annotation;

/** A labelled stretch of a recording. Silence has an empty label. */
public record Interval(double startSeconds, double endSeconds, String label) {}
