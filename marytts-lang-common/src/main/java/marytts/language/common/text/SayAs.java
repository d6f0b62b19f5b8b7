package marytts.language.common.text;

/** The kinds of text that SSML and MaryXML can name in {@code say-as}. */
public enum SayAs {
  CHARACTERS,
  DIGITS,
  CARDINAL,
  ORDINAL,
  DATE,
  TIME,
  TELEPHONE,
  CURRENCY
}
