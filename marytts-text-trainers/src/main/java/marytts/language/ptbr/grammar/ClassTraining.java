package marytts.language.ptbr.grammar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import marytts.language.common.tagger.TaggedSentence;
import marytts.language.common.tagger.Tagger;
import marytts.language.common.tagger.TaggerTrainer;
import marytts.language.common.tagger.Treebank;
import marytts.language.ptbr.lexicon.Vocabulary;
import marytts.trainers.ClassExamples;

/** Trains the models of word class and gender on treebanks, and scores the first. */
public final class ClassTraining {
  private static final int PASSES = 20;
  private static final double MIN_WEIGHT = 3;
  private static final Set<String> ARTICLES =
      Set.of("o", "a", "os", "as", "um", "uma", "uns", "umas");

  /** Bosque calls these conjunctions before an infinitive; school grammar does not. */
  private static final Set<String> PREPOSITIONS =
      Set.of("a", "de", "em", "para", "por", "com", "sem", "sobre", "após", "até");

  private static final ClassExamples EXAMPLES = new ClassExamples(ClassTraining::tag, "vinte");

  private ClassTraining() {}

  /** Trains both models, and writes them into the module's resources. */
  public static WordClasses write(
      List<List<Treebank.Entry>> treebank, Vocabulary vocabulary, Path resources)
      throws IOException {
    Path folder = resources.resolve("grammar");
    List<TaggedSentence> sentences = treebank.stream().map(EXAMPLES::tagged).toList();
    ClassCues cues = new ClassCues(vocabulary, WordClasses.closedClasses());
    Tagger model = TaggerTrainer.train(sentences, cues, PASSES, MIN_WEIGHT);
    model.write(Files.newOutputStream(folder.resolve(WordClasses.MODEL)));
    TaggerTrainer.train(genders(treebank), new Agreement.EndingCues(), PASSES, MIN_WEIGHT)
        .write(Files.newOutputStream(folder.resolve(Agreement.MODEL)));
    return new WordClasses(
        model, new Corrections(vocabulary, new Homographs(), WordClasses.closedClasses()));
  }

  /** The percentage of words, punctuation aside, that get the treebank's class. */
  public static double accuracy(WordClasses tagger, List<List<Treebank.Entry>> treebank) {
    return EXAMPLES.accuracy(tagger::tag, treebank);
  }

  private static String tag(List<Treebank.Part> parts) {
    String first = tag(parts.get(0));
    if (parts.size() == 1 || !first.equals("prep")) {
      return first;
    }
    Treebank.Part second = parts.get(1);
    if (ARTICLES.contains(second.form().toLowerCase(Locale.ROOT))) {
      return "part";
    }
    return tag(second);
  }

  private static String tag(Treebank.Part part) {
    String word = part.form().toLowerCase(Locale.ROOT);
    String features = part.features();
    return switch (part.universalClass()) {
      case "VERB" -> "ver" + verbForm(features);
      case "AUX" -> "ver.aux";
      case "ADJ" -> "adj";
      case "ADV" -> "adv";
      case "DET" -> ARTICLES.contains(word) ? "art" : "pro.det";
      case "PRON" -> features.contains("PronType=Rel") ? "pro.rel" : "pro";
      case "ADP" -> "prep";
      case "NUM" -> "num";
      case "CCONJ" -> "conj";
      case "SCONJ" -> PREPOSITIONS.contains(word) ? "prep" : "conj.sub";
      case "INTJ" -> "int";
      case "PROPN" -> "subs.name";
      default -> "subs";
    };
  }

  private static String verbForm(String features) {
    return features.contains("VerbForm=Part")
        ? ".part"
        : features.contains("VerbForm=Fin") ? "" : ".inf";
  }

  /** Each word once, with the gender that it mostly has. */
  private static List<TaggedSentence> genders(List<List<Treebank.Entry>> treebank) {
    Map<String, List<String>> kindsByWord = new TreeMap<>();
    for (Treebank.Entry entry : treebank.stream().flatMap(List::stream).toList()) {
      Treebank.Part part = entry.parts().get(0);
      String word = entry.form().toLowerCase(Locale.ROOT);
      if (word.matches("\\p{L}{2,}") && part.universalClass().matches("NOUN|ADJ|VERB|ADV")) {
        kindsByWord.computeIfAbsent(word, w -> new ArrayList<>()).add(kind(word, part));
      }
    }
    List<TaggedSentence> examples = new ArrayList<>();
    kindsByWord.forEach(
        (word, kinds) -> {
          // After a number, a word that can be a noun is one.
          if (kinds.contains(Agreement.MASCULINE) || kinds.contains(Agreement.FEMININE)) {
            kinds.removeIf(Agreement.NO_NOUN::equals);
          }
          String kind =
              Collections.max(kinds, Comparator.comparing(k -> Collections.frequency(kinds, k)));
          // Verbs in -a and -e would teach that unseen nouns with those endings are none.
          if (!kind.equals(Agreement.NO_NOUN) || !word.matches(".*[aeo]s?") || kinds.size() > 4) {
            examples.add(new TaggedSentence(List.of(word), List.of(kind)));
          }
        });
    return examples;
  }

  private static String kind(String word, Treebank.Part part) {
    if (part.universalClass().matches("VERB|ADV")) {
      return Agreement.NO_NOUN;
    } else if (part.universalClass().equals("ADJ") && !word.matches(".*[oa]s?")) {
      return Agreement.EITHER;
    }
    return part.features().contains("Gender=Fem") ? Agreement.FEMININE : Agreement.MASCULINE;
  }
}
