package marytts.language.common.internal.ipa;

/**
 * One letter of the IPA with its diacritics.
 *
 * @param position a vowel's height or a consonant's place, as an index into its scale
 * @param marked whether a vowel is rounded, or a consonant voiced
 * @param standIns the letters that speakers put in its place, the likeliest first
 */
record Sound(
    char letter,
    Manner manner,
    int position,
    int backness,
    boolean marked,
    String standIns,
    String diacritics) {
  /** From the most closed to the most open. */
  enum Manner {
    STOP,
    FRICATIVE,
    NASAL,
    LIQUID,
    GLIDE,
    VOWEL
  }

  static final char NASALISED = '\u0303';

  /** Length, aspiration and fronting, which tell some phones apart. */
  private static final String FINE_DIACRITICS = "ːʰ\u031F";

  private static final double UNLIKE = 10;

  boolean isVowel() {
    return manner == Manner.VOWEL;
  }

  boolean has(char diacritic) {
    return diacritics.indexOf(diacritic) >= 0;
  }

  Sound with(String more) {
    return new Sound(letter, manner, position, backness, marked, standIns, diacritics + more);
  }

  /** How badly another sound would stand for this one: 0 for itself, below 1 for a stand-in. */
  double distanceTo(Sound other) {
    double distance = letter == other.letter ? 0 : letterDistanceTo(other);
    for (char diacritic : FINE_DIACRITICS.toCharArray()) {
      distance += has(diacritic) == other.has(diacritic) ? 0 : 0.1;
    }
    return distance + (has(NASALISED) == other.has(NASALISED) ? 0 : 1.5);
  }

  private double letterDistanceTo(Sound other) {
    int rank = standIns.indexOf(other.letter);
    int steps = Math.abs(position - other.position);
    double marking = marked == other.marked ? 0 : 0.6;
    if (rank >= 0) {
      return 0.3 + 0.15 * rank;
    } else if (isVowel() != other.isVowel()) {
      return UNLIKE;
    } else if (isVowel()) {
      return 1 + 0.5 * steps + 0.7 * Math.abs(backness - other.backness) + marking;
    }
    return 1 + 0.3 * steps + (manner == other.manner ? 0 : 2) + marking;
  }
}
