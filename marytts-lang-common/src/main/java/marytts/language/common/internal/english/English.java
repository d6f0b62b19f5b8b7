package marytts.language.common.internal.english;

import java.util.List;

/** American English pronunciations. The model loads when it is first asked, and is thread-safe. */
public final class English {
  static final String NETWORK = "sounds.model";
  static final String DICTIONARY = "dictionary.model";
  static final String FORMAT = "marytts-english 1";

  /** Holds the dictionary, which alone tells how familiar a word is. */
  private static final class Words {
    static final Dictionary ALL =
        new Dictionary(ModelFiles.load(English.class, DICTIONARY, FORMAT));
  }

  /** Holds the network, which only a word that is to be pronounced needs. */
  private static final class Sounds {
    static final Pronouncer PRONOUNCER =
        new Pronouncer(
            Words.ALL, LetterNetwork.read(ModelFiles.load(English.class, NETWORK, FORMAT)));
  }

  private English() {}

  /**
   * The syllables of a word in any case, with exactly one main stress; none if it has no Latin
   * letter that sounds. Capitals are not spelled out: the caller decides what is an acronym.
   */
  public static List<EnglishSyllable> pronounce(String word) {
    return Sounds.PRONOUNCER.pronounce(word);
  }

  /** How well a word in any case, or its possessive, is known. Accents are disregarded. */
  public static Familiarity familiarity(String word) {
    return Words.ALL.familiarity(Spelling.withoutPossessive(Spelling.fold(word)));
  }

  /** Whether the word is made of two or three familiar ones, as {@code skincare} is. */
  public static boolean isCompound(String word) {
    return new Compounds(Words.ALL).cut(Spelling.withoutPossessive(Spelling.fold(word))) > 0;
  }
}
