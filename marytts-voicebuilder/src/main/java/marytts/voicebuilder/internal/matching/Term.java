package marytts.voicebuilder.internal.matching;

import java.util.List;

/**
 * A word as it is written, or several that are read as one, such as {@code R$ 5}.
 *
 * @param written with its punctuation, and with the space before it
 * @param phones their indices in the phone set
 * @param before what parts it from the term before
 */
public record Term(String written, int[] phones, Break before) {
  /** The first terms of a text that have so many phones between them, or all if they have fewer. */
  public static List<Term> first(List<Term> terms, int phones) {
    int end = 0;
    for (int count = 0; end < terms.size() && count < phones; end++) {
      count += terms.get(end).phones.length;
    }
    return terms.subList(0, end);
  }

  /** What the text has between two terms. */
  public enum Break {
    NONE,
    COMMA,
    SENTENCE
  }
}
