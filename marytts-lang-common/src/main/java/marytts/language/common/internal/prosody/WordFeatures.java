package marytts.language.common.internal.prosody;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.ContextFeature.Topic;
import marytts.language.common.utterance.Word;

/** Features that tell each syllable about its word, or about a word nearby. */
public final class WordFeatures {
  private static final String NONE = "none";

  private WordFeatures() {}

  /**
   * The class of the word at an offset. It is {@code none} beyond the utterance, and for a class
   * outside the list, which markup can bring.
   */
  public static ContextFeature wordClass(String name, int offset, List<String> classes) {
    return of(
        name,
        offset,
        Stream.concat(classes.stream(), Stream.of(NONE)).toList(),
        NONE,
        word -> classes.contains(word.wordClass()) ? word.wordClass() : NONE);
  }

  /**
   * Any property of the word at an offset.
   *
   * @param outside the value where the utterance has no such word
   */
  public static ContextFeature of(
      String name,
      int offset,
      List<String> values,
      String outside,
      Function<Word, String> property) {
    return new ContextFeature(
        name,
        Topic.WORD_CLASS,
        values,
        false,
        utterance -> {
          List<Word> words = utterance.words();
          List<String> bySyllable = new ArrayList<>();
          for (int i = 0; i < words.size(); i++) {
            boolean inside = i + offset >= 0 && i + offset < words.size();
            String value = inside ? property.apply(words.get(i + offset)) : outside;
            bySyllable.addAll(Collections.nCopies(words.get(i).syllables().size(), value));
          }
          return bySyllable;
        });
  }
}
