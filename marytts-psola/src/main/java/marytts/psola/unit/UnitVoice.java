package marytts.psola.unit;

import java.util.List;
import marytts.hsmm.model.VoiceModel;

/**
 * Everything that a concatenative voice knows.
 *
 * @param pieces whole syllables, with those that were recorded in a row next to each other
 */
public record UnitVoice(VoiceModel model, Prosody prosody, List<Piece> pieces) {
  /** Refuses a voice with nothing to speak with. */
  public UnitVoice {
    pieces = pieces instanceof StoredPieces ? pieces : List.copyOf(pieces);
    if (pieces.isEmpty()) {
      throw new IllegalArgumentException("the voice has no recorded units");
    }
  }
}
