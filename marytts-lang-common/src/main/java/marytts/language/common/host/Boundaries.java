package marytts.language.common.host;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import marytts.language.common.utterance.SentenceType;
import org.w3c.dom.Element;

/** What the attributes of a {@code boundary} element mean. */
public final class Boundaries {
  /** The attribute that grades a break from 1 to 6. */
  public static final String INDEX = "breakindex";

  /** The attribute that gives the pause in milliseconds. */
  public static final String DURATION = "duration";

  /** The longest pause of one boundary. The host's TextGrid writer misreads a longer one. */
  public static final int MAX_MS = 10_000;

  private static final int BETWEEN_WORDS = 1;
  private static final int LOWEST_THAT_ENDS_PHRASE = 2;
  private static final int LOWEST_THAT_PAUSES = 3;

  /** The indices that the front end gives to the ends of phrases and of sentences. */
  static final int PHRASE_END = 4;

  static final int SENTENCE_END = 5;

  static final String TONE = "tone";
  static final String CONTINUATION_TONE = "H-";

  /** The tone that records the kind of a sentence on its last boundary. */
  static final Map<SentenceType, String> TONES =
      Map.of(
          SentenceType.STATEMENT, "L-L%",
          SentenceType.YES_NO_QUESTION, "H-H%",
          SentenceType.WH_QUESTION, "H-L%",
          SentenceType.EXCLAMATION, "!H-%");

  private static final Map<String, SentenceType> TYPES =
      Map.of(
          "L-L%", SentenceType.STATEMENT,
          "L-%", SentenceType.STATEMENT,
          "H-H%", SentenceType.YES_NO_QUESTION,
          "L-H%", SentenceType.YES_NO_QUESTION,
          "H-%", SentenceType.YES_NO_QUESTION,
          "H-^H%", SentenceType.YES_NO_QUESTION,
          "H-L%", SentenceType.WH_QUESTION,
          "!H-%", SentenceType.EXCLAMATION);

  private Boundaries() {}

  /** The break index; one that is missing or unknown counts as the end of a phrase. */
  public static int index(Element boundary) {
    String index = boundary.getAttribute(INDEX);
    if (index.equals("none")) {
      return BETWEEN_WORDS;
    }
    boolean known = index.length() == 1 && index.charAt(0) >= '0' && index.charAt(0) <= '6';
    return known ? Integer.parseInt(index) : PHRASE_END;
  }

  /** The time in an attribute such as {@code duration} or {@code d}, bounded by {@link #MAX_MS}. */
  public static double milliseconds(Element element, String attribute) {
    String text = element.getAttribute(attribute);
    try {
      double milliseconds = Double.parseDouble(text);
      if (milliseconds >= 0) {
        return Math.min(milliseconds, MAX_MS);
      }
    } catch (NumberFormatException e) {
      throw notMilliseconds(attribute, text);
    }
    throw notMilliseconds(attribute, text);
  }

  private static IllegalArgumentException notMilliseconds(String attribute, String text) {
    return new IllegalArgumentException(
        "'" + text + "' is not a value for " + attribute + ", which is in milliseconds");
  }

  static boolean pauses(Element boundary) {
    return boundary.hasAttribute(DURATION)
        ? milliseconds(boundary, DURATION) > 0
        : index(boundary) >= LOWEST_THAT_PAUSES;
  }

  static boolean endsPhrase(Element boundary) {
    return pauses(boundary) || index(boundary) >= LOWEST_THAT_ENDS_PHRASE;
  }

  /** The same inside a sentence, where the other final tones only tell that the speaker goes on. */
  static Optional<SentenceType> innerTune(List<Element> boundaries) {
    return sentenceType(
        boundaries.stream()
            .filter(each -> TONES.containsValue(each.getAttribute(TONE).toUpperCase(Locale.ROOT)))
            .toList());
  }

  /** The kind of sentence that the first final tone among some boundaries stands for. */
  static Optional<SentenceType> sentenceType(List<Element> boundaries) {
    return boundaries.stream()
        .map(boundary -> TYPES.get(boundary.getAttribute(TONE).toUpperCase(Locale.ROOT)))
        .filter(Objects::nonNull)
        .findFirst();
  }
}
