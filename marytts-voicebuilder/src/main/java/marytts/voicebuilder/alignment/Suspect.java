package marytts.voicebuilder.alignment;

import marytts.voicebuilder.corpus.Recording;

/** A recording that is left out of training, and why. */
public record Suspect(Recording recording, String reason) {
  @Override
  public String toString() {
    return recording.id() + ": " + reason;
  }
}
