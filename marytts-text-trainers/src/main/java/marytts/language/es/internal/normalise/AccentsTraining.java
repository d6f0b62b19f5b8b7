package marytts.language.es.internal.normalise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import marytts.language.common.internal.accents.AccentTraining;
import marytts.language.common.tagger.TaggedSentence;
import marytts.language.common.tagger.Treebank;
import marytts.language.es.internal.grammar.ClassTraining;
import marytts.language.es.internal.grammar.ClosedClasses;
import marytts.language.es.internal.lexicon.Letters;
import marytts.language.es.internal.lexicon.Vocabulary;

/** Trains the model that restores Spanish accents. */
public final class AccentsTraining {
  /** The few sentences of conversation count this often, against the many of news. */
  private static final int CONVERSATION_WEIGHT = 3;

  private final AccentTraining training;

  /**
   * Trains a model.
   *
   * @param frequencies counts of words in subtitles, which often lack their accents
   * @param dictionary spellings that are surely right, in lower case
   */
  public AccentsTraining(
      List<List<Treebank.Entry>> treebank,
      Map<String, Long> frequencies,
      Set<String> dictionary,
      Vocabulary vocabulary) {
    List<String> sentences = new ArrayList<>(texts(treebank));
    for (TaggedSentence each : ClassTraining.conversation()) {
      sentences.addAll(Collections.nCopies(CONVERSATION_WEIGHT, String.join(" ", each.words())));
    }
    Map<String, Long> counts = new HashMap<>();
    frequencies.forEach((word, count) -> counts.merge(modern(word), count, Long::sum));
    // A rare "desinteresá" or "acotó" is no reason to accent the present tense of the same verb.
    dictionary.stream()
        .filter(word -> !word.matches(".*(?:[áéíó]s?|án)") || vocabulary.contains(word))
        .forEach(word -> counts.putIfAbsent(modern(word), 0L));
    Predicate<String> isWord =
        word ->
            dictionary.contains(word)
                || ClosedClasses.contains(word)
                || isNounForm(word, dictionary, vocabulary)
                || vocabulary
                    .asVerb(word)
                    .matches("[Aa].?\\+(?:[oaeóé]|[ae][sn]|ar[aá][sn]?|aré)|.?E\\+[oae]");
    training = new AccentTraining(sentences, counts, isWord, new AccentGrammar(vocabulary));
  }

  /** How well other sentences are restored. */
  public String measure(List<List<Treebank.Entry>> treebank) {
    return training.measure(texts(treebank), new ArrayList<>());
  }

  /** Writes the model into the folder of this package's resources. */
  public void write(Path folder) throws IOException {
    training.write(Files.newOutputStream(folder.resolve(AccentGrammar.MODEL)));
  }

  /** "Tomate" is a word because "tomates" is, and "cantones" because "cantón" is. */
  private static boolean isNounForm(String word, Set<String> dictionary, Vocabulary vocabulary) {
    if (word.endsWith("s")) {
      String stem = word.substring(0, Math.max(0, word.length() - "es".length()));
      return word.matches(".*[ns]es") && vocabulary.contains(Letters.accentLastVowel(stem))
          || word.matches(".*[aeo]s") && dictionary.contains(word.substring(0, word.length() - 1));
    }
    return word.matches(".*[aeo]") && dictionary.contains(word + "s")
        || word.matches(".*[aeiou](?:te|me|la|lo|le|se)") && vocabulary.contains(word + "s");
  }

  /** Without the accents that the Academy dropped in 2010, which change no sound. */
  private static String modern(String text) {
    return text.replaceAll("(?U)\\b([Ss])ólo\\b", "$1olo")
        .replaceAll("(?U)\\b[éÉ](st?(?:e|as?|os))\\b", "e$1")
        .replace("guión", "guion")
        .replace("uíd", "uid");
  }

  private static List<String> texts(List<List<Treebank.Entry>> treebank) {
    return treebank.stream()
        .map(entries -> String.join(" ", entries.stream().map(Treebank.Entry::form).toList()))
        .map(AccentsTraining::modern)
        .toList();
  }
}
