package marytts.language.common.internal.ipa;

/**
 * One letter of the IPA with its diacritics.
 *
 * @param position a vowel's height or a consonant's place, as an index into its scale
 * @param marked whether a vowel is rounded, or a consonant voiced
 * @param standIns the letters that speakers put in its place, the likeliest first
 * @param diacritics a bit for each of those that count
 */
record Sound(
    char letter,
    Manner manner,
    int position,
    int backness,
    boolean marked,
    String standIns,
    int diacritics) {
  /** From the most closed to the most open. */
  enum Manner {
    STOP,
    FRICATIVE,
    NASAL,
    LIQUID,
    GLIDE,
    VOWEL
  }

  /** Nasal, not syllabic; then length, aspiration and fronting, which tell some phones apart. */
  private static final String DIACRITICS = "\u0303\u032Fːʰ\u031F";

  private static final int NASALISED = 1;
  private static final int NOT_SYLLABIC = 2;
  private static final double UNLIKE = 10;

  boolean isVowel() {
    return manner == Manner.VOWEL;
  }

  boolean isSyllabic() {
    return isVowel() && (diacritics & NOT_SYLLABIC) == 0;
  }

  /** This sound with a diacritic. Those that no phone set tells apart are dropped. */
  Sound with(int diacritic) {
    int index = DIACRITICS.indexOf(diacritic);
    return index < 0 ? this : withDiacritics(diacritics | 1 << index);
  }

  Sound withDiacritics(int bits) {
    return new Sound(letter, manner, position, backness, marked, standIns, bits);
  }

  /** How badly another sound would stand for this one: 0 for itself, below 1 for a stand-in. */
  double distanceTo(Sound other) {
    int differing = (diacritics ^ other.diacritics) & ~NOT_SYLLABIC;
    return (letter == other.letter ? 0 : letterDistanceTo(other))
        + 0.1 * Integer.bitCount(differing)
        + 1.4 * (differing & NASALISED);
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
