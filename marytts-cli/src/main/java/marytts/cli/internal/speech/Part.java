package marytts.cli.internal.speech;

import java.io.IOException;
import java.util.Optional;
import javax.sound.sampled.AudioInputStream;
import marytts.cli.internal.marks.MarkOutput;
import marytts.hsmm.internal.marks.Passage;

/**
 * The speech of one sentence.
 *
 * @param audio of known length, and computed when it is read
 * @param passage how it was written and will be spoken; empty for a voice of another engine
 */
public record Part(AudioInputStream audio, Optional<Passage> passage) {
  /** Adds the sentence's marks to an output. */
  public void markIn(MarkOutput marks) throws IOException {
    marks.add(passage.orElseThrow(Part::unmarkable), audio.getFrameLength());
  }

  static IllegalArgumentException unmarkable() {
    return new IllegalArgumentException(
        "speech marks need this plugin's voices for all of the text");
  }
}
