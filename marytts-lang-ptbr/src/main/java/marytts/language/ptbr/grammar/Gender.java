package marytts.language.ptbr.grammar;

/** Grammatical gender, which numbers take from the noun that they count. */
public enum Gender {
  MASCULINE,
  FEMININE;

  /** The vowel that ends an adjective of this gender. */
  public String vowel() {
    return this == FEMININE ? "a" : "o";
  }
}
