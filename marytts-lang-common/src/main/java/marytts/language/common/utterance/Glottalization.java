package marytts.language.common.utterance;

/** Where in its syllable a tone becomes creaky. */
public enum Glottalization {
  MIDDLE,
  END
}
