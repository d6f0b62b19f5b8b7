package marytts.voicebuilder.corpus;

/**
 * What one utterance says.
 *
 * @param id the name of its audio file without folder or ending, so it is safe as a file name
 */
public record Transcript(String id, String text) {}
