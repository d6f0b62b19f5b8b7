package marytts.language.common.internal.english;

/**
 * Judges whether a word that a language does not list is English or its own.
 *
 * <p>The log odds are those of the two languages' {@link LetterModel}s, plus the evidence of the
 * English dictionary. A word whose letters are plainly native does not load the dictionary.
 */
public final class Foreignness {
  static final String LETTERS = "letters.model";

  /** The evidence, in log odds, of each {@link Familiarity}: rare names come from everywhere. */
  private static final double[] EVIDENCE = {-3, -1.5, 1, 3, 6};

  private static final double COMPOUND_EVIDENCE = 1;

  /** Holds the letters of English. */
  private static final class EnglishLetters {
    static final LetterModel MODEL = LetterModel.load(Foreignness.class, LETTERS);
  }

  private final LetterModel own;

  /** A judge for the language whose words gave this model. */
  public Foreignness(LetterModel own) {
    this.own = own;
  }

  /** Whether the word, in any case, is more likely English than native. */
  public boolean isEnglish(String word) {
    return byLetters(word) + EVIDENCE[Familiarity.COMMON.ordinal()] > 0 && logOdds(word) > 0;
  }

  /** The natural logarithm of the odds that the word is English. */
  public double logOdds(String word) {
    Familiarity familiarity = English.familiarity(word);
    double evidence = EVIDENCE[familiarity.ordinal()];
    boolean compound = evidence < COMPOUND_EVIDENCE && English.isCompound(word);
    return byLetters(word) + (compound ? COMPOUND_EVIDENCE : evidence);
  }

  /** An accent all but rules English out. */
  private double byLetters(String word) {
    boolean accented = word.chars().anyMatch(c -> c >= 0x80 && Character.isLetter(c));
    return EnglishLetters.MODEL.logProbability(word)
        - own.logProbability(word)
        - (accented ? 12 : 0);
  }
}
