package marytts.psola.unit;

import marytts.psola.signal.Clip;

/**
 * A recorded half of a phone. It runs from one pitch mark of its clip to another, so that joins are
 * in phase. A recorded syllable is a run of pieces.
 */
public record Piece(Context context, Profile profile, Clip clip, int firstMark, int lastMark) {
  /** The recorded length. */
  public double lengthSamples() {
    return clip.marks()[lastMark] - clip.marks()[firstMark];
  }
}
