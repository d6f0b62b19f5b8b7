package marytts.voicebuilder.corpus;

import java.nio.file.Path;

/** One utterance of a corpus: its name, its transcript and its audio file. */
public record Recording(String id, String text, Path audio) {}
