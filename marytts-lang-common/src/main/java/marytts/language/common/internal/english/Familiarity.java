package marytts.language.common.internal.english;

/** How well a spelling is known as English, from least to most. */
public enum Familiarity {
  /** Not in the dictionary. */
  UNKNOWN,
  /** Listed, but rare. Most of these are surnames, of any origin. */
  RARE,
  /** A name well enough known for the dictionary to list its possessive. */
  NAME,
  /** A word of a desk dictionary. */
  WORD,
  /** One of the ten thousand or so most common words. */
  COMMON
}
