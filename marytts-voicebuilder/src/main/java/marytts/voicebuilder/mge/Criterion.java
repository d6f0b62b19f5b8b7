package marytts.voicebuilder.mge;

/** What counts as generation error. */
public enum Criterion {
  /** No such training: the model stays as maximum likelihood left it. */
  NONE,
  /** The squared error of the static features. */
  BASELINE,
  /** That, and the squared error of their deltas with one weight throughout. */
  FIXED,
  /** That, with each state's delta weight in proportion to how fast the spectrum moves in it. */
  ADAPTIVE
}
