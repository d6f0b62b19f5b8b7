package marytts.psola.unit;

/** What a voice imposes on its units. */
public enum Prosody {
  /** The durations and the F0 that the voice's HSMM model predicts. */
  PREDICTED,

  /** The predicted durations, on the speaker's mean pitch. */
  FLAT,

  /** Nothing: the units are joined as they were recorded. */
  PLAIN
}
