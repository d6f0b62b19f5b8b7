package marytts.language.common.tagger;

import java.util.List;

/** What a language tells the tagger about each position of a sentence. */
public interface CueTemplate {
  /**
   * Names this template and its version, as in {@code vi-classes-1}. A model is refused under any
   * other name, so change it whenever the cues change.
   */
  String name();

  /** Adds the facts that help to tag the word at {@code index}. */
  void describe(List<String> words, int index, Cues cues);

  /** The word at {@code index}, or "" beyond either end of the sentence. */
  static String wordAt(List<String> words, int index) {
    return index >= 0 && index < words.size() ? words.get(index) : "";
  }
}
