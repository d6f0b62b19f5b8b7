package marytts.language.common.utterance;

/**
 * A phone, pause or silence, with the indices of its syllable, word and phrase in the utterance.
 * They are -1 for pauses and silences.
 */
public record Segment(String phone, int syllable, int word, int phrase) {
  static Segment silent(String phone) {
    return new Segment(phone, -1, -1, -1);
  }

  /** Whether this is a pause or a silence. */
  public boolean isSilent() {
    return syllable < 0;
  }
}
