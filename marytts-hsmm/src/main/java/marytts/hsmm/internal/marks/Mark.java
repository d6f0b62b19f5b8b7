package marytts.hsmm.internal.marks;

/** Something that is heard at a time and was written at a place. */
public sealed interface Mark {
  /** Milliseconds from the start of the audio, and UTF-16 units from the start of the input. */
  record Span(long startMs, long endMs, int start, int end) {}

  /** When and where. */
  Span span();

  /** A sentence, from its first phone to its last. */
  record Sentence(Span span, String text) implements Mark {}

  /**
   * Something that is read as a whole, in one word or several.
   *
   * @param caption its text with the punctuation around it, and any space before that
   */
  record Word(Span span, String text, String spoken, String ipa, String caption) implements Mark {}

  /**
   * A phone, in the place of its word, or a silence.
   *
   * @param f0Hz evenly spaced over the phone, and 0 where it is unvoiced
   */
  record Phone(Span span, String phone, String ipa, String viseme, int[] f0Hz) implements Mark {}

  /** A {@code mark} element. */
  record Named(Span span, String name) implements Mark {}
}
