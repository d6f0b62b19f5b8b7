package marytts.voicebuilder.alignment;

import java.util.List;
import java.util.Optional;
import marytts.language.common.FrontEnd;
import marytts.language.common.utterance.Utterance;
import marytts.voicebuilder.corpus.Recording;

/** A recording and what the front end expects it to say. */
public record Script(Recording recording, Utterance utterance) {
  /** Reads a transcript, whose sentences become phrases. Empty if it has no words. */
  public static Optional<Script> of(Recording recording, FrontEnd frontEnd) {
    List<Utterance> sentences = frontEnd.analyse(recording.text());
    if (sentences.isEmpty()) {
      return Optional.empty();
    }
    Utterance whole = Utterance.joined(sentences);
    return Optional.of(new Script(recording, whole));
  }

  /**
   * The alignment in which each phone starts and ends at given frames of a take. Each must have a
   * frame for each state, and only words may have gaps between them.
   */
  public Alignment alignedAt(int[] phoneStarts, int[] phoneEnds, int frames) {
    Network network = new Network(this);
    return network.alignment(network.spread(phoneStarts, phoneEnds, frames));
  }
}
