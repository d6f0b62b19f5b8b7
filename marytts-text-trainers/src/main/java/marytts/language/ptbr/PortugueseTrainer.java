package marytts.language.ptbr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import marytts.language.common.tagger.Treebank;
import marytts.language.ptbr.grammar.ClassTraining;
import marytts.language.ptbr.grammar.WordClasses;
import marytts.language.ptbr.lexicon.Vocabulary;
import marytts.language.ptbr.pronunciation.LetterTraining;
import marytts.language.ptbr.pronunciation.Reference;
import marytts.trainers.Folders;
import marytts.trainers.Trainer;

/**
 * Rebuilds the Portuguese word list, letter model and taggers, and prints their scores on what they
 * have not seen.
 */
public final class PortugueseTrainer implements Trainer {
  @Override
  public String name() {
    return "pt";
  }

  @Override
  public void train(Folders folders) throws IOException {
    Path data = folders.data("pt");
    Path resources = folders.resources("marytts-lang-ptbr").resolve("marytts/language/ptbr");
    List<List<Treebank.Entry>> bosque = new ArrayList<>();
    bosque.addAll(Treebank.read(data.resolve("bosque-train.conllu.gz")));
    bosque.addAll(Treebank.read(data.resolve("bosque-dev.conllu.gz")));
    List<String> words = runningWords(data, bosque);
    LetterTraining letters = new LetterTraining(data, words);

    letters.words().stream().filter(word -> !Reference.isHeldOut(word)).forEach(words::add);
    List<String> misses = new ArrayList<>();
    String score = letters.measure(Vocabulary.of(words), misses);
    misses.forEach(System.out::println);
    System.out.println(score);

    words.addAll(letters.words());
    Vocabulary vocabulary = Vocabulary.of(words);
    vocabulary.write(
        Files.newOutputStream(resources.resolve("lexicon").resolve(Vocabulary.RESOURCE)));
    letters.write(vocabulary, resources);
    WordClasses tagger = ClassTraining.write(bosque, vocabulary, resources);
    double accuracy =
        ClassTraining.accuracy(tagger, Treebank.read(data.resolve("porttinari-dev.conllu.gz")));
    System.out.printf(Locale.ROOT, "word classes on porttinari-dev %.1f%%%n", accuracy);
  }

  /** Spellings from running text, which come with no pronunciation. */
  private static List<String> runningWords(Path data, List<List<Treebank.Entry>> treebank)
      throws IOException {
    List<String> words = new ArrayList<>();
    for (String line : Files.readAllLines(data.resolve("word-frequencies.txt"))) {
      words.add(line.split(" ")[0]);
    }
    for (Treebank.Entry entry : treebank.stream().flatMap(List::stream).toList()) {
      if (!entry.parts().get(0).universalClass().equals("PROPN")) {
        words.add(entry.form().toLowerCase(Locale.ROOT));
        words.add(entry.parts().get(0).lemma().toLowerCase(Locale.ROOT));
      }
    }
    return words;
  }
}
