package marytts.trainers.pt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marytts.language.common.internal.english.English;
import marytts.language.common.internal.english.Familiarity;
import marytts.language.common.tagger.Treebank;
import marytts.language.ptbr.lexicon.Vocabulary;
import marytts.language.ptbr.pronunciation.ForeignTraining;
import marytts.language.ptbr.pronunciation.LetterTraining;
import marytts.language.ptbr.pronunciation.Reference;
import marytts.trainers.Folders;

/** The Portuguese data that all trainers start from, and the place of the models. */
public final class Sources {
  private final Path data;
  private final Path resources;
  private final List<List<Treebank.Entry>> treebank;
  private final List<String> runningWords = new ArrayList<>();
  private final List<String> commonWords = new ArrayList<>();
  private final List<String> dictionaryWords = new ArrayList<>();

  /** Reads the word lists and the training part of Bosque. */
  public Sources(Folders folders) throws IOException {
    data = folders.data("pt");
    resources = folders.resources("marytts-lang-ptbr").resolve("marytts/language/ptbr");
    treebank = Treebank.read(data.resolve("bosque-train.conllu.gz"));
    for (Treebank.Entry entry : treebank.stream().flatMap(List::stream).toList()) {
      Treebank.Part part = entry.parts().get(0);
      if (!part.universalClass().equals("PROPN")) {
        List<String> forms =
            List.of(entry.form().toLowerCase(Locale.ROOT), part.lemma().toLowerCase(Locale.ROOT));
        runningWords.addAll(forms);
        if (!part.universalClass().equals("X")) {
          commonWords.addAll(forms);
        }
      }
    }
    for (String sentence : Files.readAllLines(data.resolve("sentences.txt"))) {
      // These have English words among them, which no tag sets apart.
      Arrays.stream(sentence.split("\\P{L}+"))
          .filter(
              word ->
                  word.matches("\\p{Ll}{4,}") && English.familiarity(word) == Familiarity.UNKNOWN)
          .forEach(commonWords::add);
    }
    Files.readAllLines(data.resolve("word-frequencies.txt"))
        .forEach(line -> runningWords.add(line.split(" ")[0]));
    for (String file : List.of("pronunciations.tsv", "stress.tsv")) {
      dictionaryWords.addAll(Reference.read(data.resolve(file)).keySet());
    }
  }

  /** A file of the data. */
  public Path data(String name) {
    return data.resolve(name);
  }

  /** The folder of the module's resources. */
  public Path resources() {
    return resources;
  }

  /** The sentences to train on. */
  public List<List<Treebank.Entry>> treebank() {
    return treebank;
  }

  /** The words of running text, and those of the dictionaries that pass a test. */
  List<String> words(Predicate<String> fromDictionary) {
    return Stream.concat(runningWords.stream(), dictionaryWords.stream().filter(fromDictionary))
        .toList();
  }

  /** All known words. */
  public Vocabulary vocabulary() {
    return Vocabulary.of(words(word -> true));
  }

  ForeignTraining foreign() throws IOException {
    return new ForeignTraining(data, commonWords);
  }

  LetterTraining letters() throws IOException {
    return new LetterTraining(data, runningWords, foreign());
  }
}
