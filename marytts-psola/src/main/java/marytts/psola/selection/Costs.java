package marytts.psola.selection;

import marytts.psola.unit.Profile;

/**
 * What it costs to use a piece for a target, and to join two pieces. One is about 6 dB of spectral
 * distance.
 */
final class Costs {
  private static final float NEAR_PHONE = 1;
  private static final float FAR_PHONE = 0.3f;
  private static final float OTHER_SYLLABLE = 0.2f;
  private static final float STRESS = 0.2f;
  private static final float TONE = 0.2f;
  private static final float PLACE_FLAG = 0.05f;

  /** For each unit of log F0 and of log length. */
  private static final float PITCH = 2.5f;

  private static final float LENGTH = 0.6f;

  /** Beyond half an octave, the units that come nearer are mostly errors of the pitch tracker. */
  private static final float MAX_PITCH_DISTANCE = 0.35f;

  private static final float VOICING = 2;

  /** For the distance from the HSMM model's spectrum, which keeps out careless speech. */
  private static final float SPECTRUM = 1.5f;

  private static final float JOIN = 0.2f;
  private static final float JOIN_INSIDE_SYLLABLE = 2;
  private static final float JOIN_SPECTRUM = 1;
  private static final float JOIN_PITCH = 1;

  private final PhoneDistances phones;

  Costs(PhoneDistances phones) {
    this.phones = phones;
  }

  /** The cost of a piece for a target. */
  float target(Description wanted, Description piece) {
    return NEAR_PHONE * phones.between(wanted.nearPhone(), piece.nearPhone())
        + FAR_PHONE * phones.between(wanted.farPhone(), piece.farPhone())
        + (wanted.syllable() == piece.syllable() && wanted.index() == piece.index()
            ? 0
            : OTHER_SYLLABLE)
        + (wanted.stressed() == piece.stressed() ? 0 : STRESS)
        + (wanted.tone() == piece.tone() ? 0 : TONE)
        + PLACE_FLAG * Integer.bitCount(wanted.place() ^ piece.place())
        + LENGTH * Math.abs(wanted.logFrames() - piece.logFrames())
        + PITCH * pitchDistance(wanted.profile(), piece.profile())
        + VOICING * Math.abs(wanted.profile().voicing() - piece.profile().voicing())
        + SPECTRUM * Profile.distance(wanted.profile().body(), piece.profile().body());
  }

  /** The least that {@link #join} gives before this target. */
  static float leastJoin(Description wanted) {
    return wanted.index() == 0 ? JOIN : JOIN_INSIDE_SYLLABLE;
  }

  /** The cost of going from one piece to another that was not recorded straight after it. */
  static float join(Profile left, Profile right, Description wanted) {
    return leastJoin(wanted)
        + JOIN_SPECTRUM * Profile.distance(left.tail(), right.head())
        + JOIN_PITCH * pitchDistance(left, right);
  }

  private static float pitchDistance(Profile a, Profile b) {
    boolean bothVoiced = a.voicing() > 0 && b.voicing() > 0;
    return bothVoiced ? Math.min(MAX_PITCH_DISTANCE, Math.abs(a.logF0() - b.logF0())) : 0;
  }
}
