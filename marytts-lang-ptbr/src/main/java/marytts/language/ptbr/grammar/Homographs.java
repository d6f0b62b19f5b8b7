package marytts.language.ptbr.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.text.Token;
import marytts.language.ptbr.lexicon.Tables;

/** Chooses among the readings of words such as {@code gosto} and {@code sede}. */
public final class Homographs {
  private static final int NEARBY_WORDS = 8;

  /** A reading, and the clues of which any one selects it. */
  private record Sense(String respelling, List<String> clues) {}

  private record Entry(String usual, String asVerb, List<String> complements) {}

  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<String, List<Sense>> senses = new HashMap<>();

  /** Loads homographs.tsv and senses.tsv. */
  public Homographs() {
    for (LexiconTable.Row row : Tables.load("homographs").rows()) {
      entries.put(
          row.cell(0), new Entry(row.cell(1), row.cell(2), List.of(row.cellOr(3, "-").split(" "))));
    }
    for (LexiconTable.Row row : Tables.load("senses").rows()) {
      if (!entries.containsKey(row.cell(0))) {
        throw row.error("'" + row.cell(0) + "' is not in homographs.tsv");
      }
      senses.putIfAbsent(row.cell(0), new ArrayList<>());
      senses.get(row.cell(0)).add(new Sense(row.cell(1), List.of(row.cell(2).split(" "))));
    }
  }

  /** The respelling that the context calls for, if the word at this index is a homograph. */
  public Optional<String> respell(List<TaggedWord> sentence, int index) {
    String word = text(sentence, index);
    Entry entry = entries.get(word);
    if (entry == null) {
      return Optional.empty();
    }

    boolean verb = sentence.get(index).wordClass().equals("ver");
    for (Sense sense : senses.getOrDefault(word, List.of())) {
      if (sense.clues().stream().anyMatch(clue -> holds(clue, sentence, index, verb))) {
        return Optional.of(sense.respelling());
      }
    }
    return Optional.of(verb ? entry.asVerb() : entry.usual());
  }

  /** A clue is a phrase in which * is the word, or else a word nearby that a noun goes with. */
  private static boolean holds(String clue, List<TaggedWord> sentence, int index, boolean verb) {
    if (clue.indexOf('*') < 0) {
      for (int i = index - NEARBY_WORDS; i <= index + NEARBY_WORDS && !verb; i++) {
        if (isAmong(clue, text(sentence, i))) {
          return true;
        }
      }
      return false;
    }
    List<String> phrase = List.of(clue.split("_"));
    int start = index - phrase.indexOf("*");
    for (int i = 0; i < phrase.size(); i++) {
      String found = text(sentence, start + i);
      boolean edge = found.isEmpty() || Token.isPunctuation(found);
      if (start + i != index && !isAmong(phrase.get(i), edge ? "." : found)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isAmong(String choices, String word) {
    return List.of(choices.split("\\|")).contains(word);
  }

  private static String text(List<TaggedWord> sentence, int index) {
    boolean inside = index >= 0 && index < sentence.size();
    return inside ? sentence.get(index).text().toLowerCase(Locale.ROOT) : "";
  }

  /** Whether the next word is one that follows this word as a verb, and hardly as a noun. */
  boolean takes(String word, String next) {
    return contains(word) && entries.get(word).complements().contains(next);
  }

  boolean contains(String word) {
    return entries.containsKey(word);
  }
}
