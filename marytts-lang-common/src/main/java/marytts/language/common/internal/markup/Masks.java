package marytts.language.common.internal.markup;

/** The invisible characters that take the place of markup, one for one. */
public final class Masks {
  /** The word joiner: nothing is here, and the text on both sides runs on. */
  public static final char NOTHING = 0x2060;

  /** A variation selector: the rest of what the character before was written with. */
  public static final char REST = 0xFE00;

  /** The invisible separator: a pause, as for a comma. */
  public static final char PAUSE = 0x2063;

  /** The paragraph separator: the end of a sentence. */
  public static final char BREAK = 0x2029;

  private Masks() {}
}
