package marytts.language.es.internal.grammar;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import marytts.language.common.text.TaggedWord;
import marytts.language.es.internal.lexicon.Tables;

/** Finds the function words that lean on the next word and have no stress of their own. */
public final class Unstressed {
  private static final String ANY_CLASS = "any";
  private static final String OPENING_MARKS = "\"'«([¿¡";
  private static final Map<String, String> CLASSES = Tables.groups("unstressed");

  private Unstressed() {}

  /** Whether the word at this index is unstressed. Before a pause, every word is stressed. */
  public static boolean at(List<TaggedWord> sentence, int index) {
    TaggedWord word = sentence.get(index);
    String classes = CLASSES.get(word.text().toLowerCase(Locale.ROOT));
    if (classes == null || index + 1 == sentence.size()) {
      return false;
    }
    TaggedWord next = sentence.get(index + 1);
    return (!next.isPunctuation() || OPENING_MARKS.contains(next.text()))
        && (classes.equals(ANY_CLASS) || classes.contains(word.wordClass()));
  }
}
