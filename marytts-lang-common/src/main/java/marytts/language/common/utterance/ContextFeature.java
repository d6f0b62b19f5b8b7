package marytts.language.common.utterance;

import java.util.List;
import java.util.function.Function;

/**
 * A property of syllables that a language offers to voices. Stored voices refer to features and
 * values by name, so neither is ever renamed or removed.
 *
 * @param name lower-case letters and underscores
 * @param values every value, in letters, digits and underscores
 * @param ordered whether the values form a scale, so that "at most" is a useful question
 * @param bySyllable gives one value for each syllable of an utterance
 */
public record ContextFeature(
    String name,
    Topic topic,
    List<String> values,
    boolean ordered,
    Function<Utterance, List<String>> bySyllable) {

  /** The name that a language with tones gives to the tone of the syllable itself. */
  public static final String OWN_TONE = "tone";

  /** What a feature or a question is about. */
  public enum Topic {
    PHONE,
    SYLLABLE,
    STRESS,
    TONE,
    WORD_CLASS,
    WORD,
    PHRASE,
    UTTERANCE,
    ACCENT_GROUP,
    INTONATION_GROUP
  }

  /** Copies the values. */
  public ContextFeature {
    values = List.copyOf(values);
  }
}
