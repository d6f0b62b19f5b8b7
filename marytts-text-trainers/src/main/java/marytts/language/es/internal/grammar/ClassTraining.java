package marytts.language.es.internal.grammar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.tagger.TaggedSentence;
import marytts.language.common.tagger.Tagger;
import marytts.language.common.tagger.TaggerTrainer;
import marytts.language.common.tagger.Treebank;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.text.Token;
import marytts.language.es.internal.lexicon.Vocabulary;
import marytts.trainers.ClassExamples;

/** Trains the model of word classes on treebanks and on sentences of conversation. */
public final class ClassTraining {
  private static final int PASSES = 15;
  private static final double MIN_WEIGHT = 3;
  private static final ClassExamples EXAMPLES = new ClassExamples(ClassTraining::tag, "veinte");

  private static final Map<String, String> TAGS_BY_LETTER =
      Map.of(
          "v",
          "verb",
          "i",
          "verb.inf",
          "p",
          "verb.part",
          "n",
          "noun",
          "N",
          "noun.name",
          "a",
          "adj",
          "d",
          "adv",
          "r",
          "pron",
          "t",
          "det",
          "c",
          "conj.sub");

  private final Tagger model;

  /** Trains a model. */
  public ClassTraining(List<List<Treebank.Entry>> treebank, Vocabulary vocabulary) {
    List<TaggedSentence> sentences = new ArrayList<>(conversation());
    treebank.forEach(entries -> sentences.add(EXAMPLES.tagged(entries)));
    model = TaggerTrainer.train(sentences, new ClassCues(vocabulary), PASSES, MIN_WEIGHT);
  }

  /** The percentage of the words of other sentences that get the treebank's class. */
  public double accuracy(List<List<Treebank.Entry>> treebank) {
    return EXAMPLES.accuracy(new WordClasses(model)::tag, treebank);
  }

  /** Writes the model into the folder of this package's resources. */
  public void write(Path folder) throws IOException {
    model.write(Files.newOutputStream(folder.resolve(WordClasses.MODEL)));
  }

  /** The sentences of conversation.txt, which have the "I" and "you" that news lacks. */
  public static List<TaggedSentence> conversation() {
    List<TaggedSentence> sentences = new ArrayList<>();
    for (LexiconTable.Row row : LexiconTable.load(ClassTraining.class, "conversation.txt").rows()) {
      List<String> words = new ArrayList<>();
      List<String> tags = new ArrayList<>();
      for (String item : row.cell(0).split(" ")) {
        String[] parts = item.split("/");
        String tag = parts.length > 1 ? TAGS_BY_LETTER.get(parts[1]) : usualTag(item);
        if (tag == null || tag.isEmpty()) {
          throw row.error("'" + item + "' needs a tag");
        }
        words.add(parts[0]);
        tags.add(tag);
      }
      sentences.add(new TaggedSentence(words, tags));
    }
    return sentences;
  }

  private static String usualTag(String word) {
    String group = ClosedClasses.groupOf(word);
    if (Token.isPunctuation(word)) {
      return TaggedWord.PUNCTUATION;
    } else if (group.equals("conj.subordinating") || group.startsWith("conj|")) {
      return "conj.sub";
    }
    return group.startsWith("verb") ? "verb.aux" : group.split("[|.]")[0];
  }

  /** A contraction has the class of its preposition, and a verb with pronouns that of the verb. */
  private static String tag(List<Treebank.Part> parts) {
    Treebank.Part part = parts.get(0);
    String word = part.form().toLowerCase(Locale.ROOT);
    String group = ClosedClasses.groupOf(word);
    return switch (part.universalClass()) {
      case "VERB", "AUX" -> group.startsWith("verb") ? "verb.aux" : verbTag(part.features());
      case "ADJ" -> "adj";
      case "ADV" -> "adv";
      case "NUM" -> "num";
      case "INTJ" -> "int";
      case "PROPN" -> "noun.name";
      case "DET", "PRON" -> nominalTag(part, group);
      case "ADP", "SCONJ", "CCONJ" -> linkTag(part, word, group);
      default -> "noun";
    };
  }

  private static String verbTag(String features) {
    if (features.contains("VerbForm=Part")) {
      return "verb.part";
    }
    return features.matches(".*VerbForm=(Inf|Ger).*") ? "verb.inf" : "verb";
  }

  /** One treebank calls "su" a determiner and the other a pronoun. */
  private static String nominalTag(Treebank.Part part, String group) {
    if (part.universalClass().equals("PRON")) {
      return group.equals("det.possessive") ? "det" : "pron";
    }
    return group.startsWith("art") ? "art" : group.equals("pron.neuter") ? "pron" : "det";
  }

  /** They also differ on "que" in "tener que", and on prepositions before an infinitive. */
  private static String linkTag(Treebank.Part part, String word, String group) {
    if (word.equals("que") || word.equals("como") && !part.universalClass().equals("ADP")) {
      return "conj.sub";
    } else if (group.startsWith("prep") || part.universalClass().equals("ADP")) {
      return "prep";
    }
    return part.universalClass().equals("CCONJ") ? "conj" : "conj.sub";
  }
}
