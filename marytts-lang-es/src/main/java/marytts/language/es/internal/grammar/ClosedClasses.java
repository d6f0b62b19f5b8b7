package marytts.language.es.internal.grammar;

import java.util.List;
import java.util.Map;
import marytts.language.es.internal.lexicon.Tables;

/** The words of closed-classes.tsv, whose possible classes are all known. */
public final class ClosedClasses {
  /** For each word its classes, parted by bars, and after a dot what sets the group apart. */
  static final Map<String, String> GROUPS = Tables.groups("closed-classes");

  private ClosedClasses() {}

  /** Whether the lower-case word is a function word, a common adverb or an auxiliary verb. */
  public static boolean contains(String word) {
    return GROUPS.containsKey(word);
  }

  /** The group of the lower-case word, such as {@code pron.clitic}, or "" if it has none. */
  public static String groupOf(String word) {
    return GROUPS.getOrDefault(word, "");
  }

  /** The guessed class if the word can have it, or else the word's most usual class. */
  static String correct(String word, String guess) {
    String group = GROUPS.get(word);
    if (group == null) {
      return guess;
    }
    List<String> possible = List.of(WordClasses.coarse(group).split("\\|"));
    return possible.contains(guess) ? guess : possible.get(0);
  }
}
