package marytts.language.ptbr.grammar;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.tagger.CueTemplate;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.text.Token;
import marytts.language.ptbr.lexicon.Tables;

/** Chooses among the readings of words such as {@code gosto} and {@code sede}. */
public final class Homographs {
  private static final int NEARBY_WORDS = 6;
  private static final Set<String> BEFORE_VERB =
      Set.of("eu", "tu", "me", "te", "lhe", "não", "nunca", "jamais");
  private static final Set<String> MOSTLY_BEFORE_VERB =
      Set.of("já", "também", "sempre", "só", "ainda", "quase");
  private static final Set<String> BEFORE_NOUN = Set.of("article", "contraction", "determiner");
  private static final Set<String> BEFORE_OBJECT = Set.of("article", "determiner", "pronoun");

  private static final Set<String> OBJECTS = Set.of("o", "a", "os", "as", "nos");
  private static final Pattern BEFORE_INFINITIVE =
      Pattern.compile("(?:come[cç]|ajud|aprend|ensin|volt|continu|obrig|dispost|cheg).*");

  /** A reading, and the clues of which any one selects it. */
  private record Sense(String respelling, List<String> clues) {}

  private record Entry(String usual, String asVerb) {}

  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<String, Sense> senses = new HashMap<>();

  /** Loads homographs.tsv and senses.tsv. */
  public Homographs() {
    for (LexiconTable.Row row : Tables.load("homographs").rows()) {
      entries.put(row.cell(0), new Entry(row.cell(1), row.cell(2)));
    }
    for (LexiconTable.Row row : Tables.load("senses").rows()) {
      if (!entries.containsKey(row.cell(0))) {
        throw row.error("'" + row.cell(0) + "' is not in homographs.tsv");
      }
      senses.put(row.cell(0), new Sense(row.cell(1), List.of(row.cell(2).split(" "))));
    }
  }

  /** The respelling that the context calls for, if the word at this index is a homograph. */
  public Optional<String> respell(List<TaggedWord> sentence, int index) {
    String word = text(sentence, index);
    Entry entry = entries.get(word);
    if (entry == null) {
      return Optional.empty();
    }
    Sense sense = senses.get(word);
    boolean verb = sentence.get(index).wordClass().equals("ver");
    if (sense != null && sense.clues().stream().anyMatch(c -> holds(c, sentence, index, verb))) {
      return Optional.of(sense.respelling());
    }
    return Optional.of(verb ? entry.asVerb() : entry.usual());
  }

  /** A clue is a phrase in which * is the word, or else a word nearby that a noun goes with. */
  private static boolean holds(String clue, List<TaggedWord> sentence, int index, boolean verb) {
    if (clue.indexOf('*') < 0) {
      for (int i = index - NEARBY_WORDS; i <= index + NEARBY_WORDS && !verb; i++) {
        if (text(sentence, i).equals(clue)) {
          return true;
        }
      }
      return false;
    }
    List<String> phrase = List.of(clue.split("_"));
    int start = index - phrase.indexOf("*");
    for (int i = 0; i < phrase.size(); i++) {
      String found = text(sentence, start + i);
      boolean edge = phrase.get(i).equals(".") && (found.isEmpty() || Token.isPunctuation(found));
      if (start + i != index && !edge && !found.equals(phrase.get(i))) {
        return false;
      }
    }
    return true;
  }

  private static String text(List<TaggedWord> sentence, int index) {
    boolean inside = index >= 0 && index < sentence.size();
    return inside ? sentence.get(index).text().toLowerCase(Locale.ROOT) : "";
  }

  /** Overrules the tagger on a homograph whose neighbours show it to be a verb, or a noun. */
  String correctClass(
      List<String> words, int index, String predicted, Map<String, String> closedClasses) {
    String word = words.get(index);
    if (!entries.containsKey(word) || closedClasses.containsKey(word) && !word.equals("pelo")) {
      return predicted;
    }
    String before = CueTemplate.wordAt(words, index - 1);
    if (BEFORE_VERB.contains(before) && !(predicted.equals("part") && before.equals("não"))) {
      return "ver";
    }
    if (BEFORE_NOUN.contains(closedClasses.getOrDefault(before, ""))) {
      return afterDeterminer(words, index, predicted);
    }
    return predicted.equals("subs") && opensClause(words, index, closedClasses) ? "ver" : predicted;
  }

  /** In "eu o jogo fora" the o is an object, and in "começou a colher" the a is a preposition. */
  private static String afterDeterminer(List<String> words, int index, String predicted) {
    String before = words.get(index - 1);
    if (OBJECTS.contains(before) && BEFORE_VERB.contains(CueTemplate.wordAt(words, index - 2))) {
      return "ver";
    } else if (before.equals("a") && words.get(index).endsWith("r")) {
      return BEFORE_INFINITIVE.matcher(CueTemplate.wordAt(words, index - 2)).matches()
          ? "ver"
          : "subs";
    }
    return predicted.equals("ver") || predicted.equals("part") ? "subs" : predicted;
  }

  /** "Jogo o lixo fora" and "Gosto de você" leave out their subject. */
  private static boolean opensClause(
      List<String> words, int index, Map<String, String> closedClasses) {
    String word = words.get(index);
    String before = CueTemplate.wordAt(words, index - 1);
    String after = CueTemplate.wordAt(words, index + 1);
    boolean first = before.isEmpty() || Token.isPunctuation(before) || before.equals("mas");
    if (!word.endsWith("o") || !first && !MOSTLY_BEFORE_VERB.contains(before)) {
      return false;
    }
    return word.equals("gosto")
        || BEFORE_OBJECT.contains(closedClasses.getOrDefault(after, ""))
        || Set.of("muito", "sempre", "cedo", "bem").contains(after);
  }
}
