package marytts.language.common.tagger;

import java.util.List;

/** A sentence with the right tag for each word, to train or to score a tagger. */
public record TaggedSentence(List<String> words, List<String> tags) {
  /** Refuses lists of unequal length. */
  public TaggedSentence {
    words = List.copyOf(words);
    tags = List.copyOf(tags);
    if (words.size() != tags.size()) {
      throw new IllegalArgumentException(words.size() + " words have " + tags.size() + " tags");
    }
  }
}
