package marytts.language.es.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import marytts.language.common.tagger.Treebank;
import marytts.language.es.internal.grammar.ClassTraining;
import marytts.language.es.internal.lexicon.Vocabulary;
import marytts.language.es.internal.normalise.AccentsTraining;
import marytts.language.es.internal.pronunciation.NativeWords;
import marytts.trainers.Folders;
import marytts.trainers.Trainer;

/**
 * Trains the Spanish word list, letter model, word classes and accents. It first leaves every fifth
 * sentence of the treebanks out and scores on those, and then trains on all.
 */
public final class SpanishTrainer implements Trainer {
  private static final int SET_ASIDE_EVERY = 5;

  /** The models that one set of sentences gives. */
  private record Models(NativeWords words, ClassTraining classes, AccentsTraining accents) {}

  @Override
  public String name() {
    return "es";
  }

  @Override
  public void train(Folders folders) throws IOException {
    Path data = folders.data("es");
    List<List<Treebank.Entry>> all =
        new ArrayList<>(Treebank.read(data.resolve("gsd-dev.conllu.gz")));
    all.addAll(Treebank.read(data.resolve("pud.conllu.gz")));
    List<List<Treebank.Entry>> seen = new ArrayList<>();
    List<List<Treebank.Entry>> unseen = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      (i % SET_ASIDE_EVERY == 0 ? unseen : seen).add(all.get(i));
    }
    Models trial = train(seen, data);
    System.out.printf(
        Locale.ROOT,
        "on %d sentences set aside: word classes %.1f%%, %s%n",
        unseen.size(),
        trial.classes().accuracy(unseen),
        trial.accents().measure(unseen));

    Models models = train(all, data);
    Path folder = folders.resources("marytts-lang-es").resolve("marytts/language/es/internal");
    Path list = folder.resolve("lexicon").resolve(Vocabulary.RESOURCE);
    models.words().vocabulary().words().write(Files.newOutputStream(list));
    models.words().write(folder.resolve("pronunciation"));
    models.classes().write(folder.resolve("grammar"));
    models.accents().write(folder.resolve("normalise"));
  }

  private static Models train(List<List<Treebank.Entry>> treebank, Path data) throws IOException {
    Map<String, Long> frequencies = new TreeMap<>();
    for (String line : Files.readAllLines(data.resolve("word-frequencies.txt"))) {
      String[] cells = line.split(" ");
      if (cells[0].matches("\\p{Ll}+")) {
        frequencies.put(cells[0], Long.valueOf(cells[1]));
      }
    }
    Set<String> common = commonWords(treebank);
    NativeWords words = new NativeWords(common, frequencies.keySet());
    Vocabulary vocabulary = words.vocabulary();
    Set<String> dictionary = new TreeSet<>();
    for (String line : Files.readAllLines(data.resolve("pronunciations.tsv"))) {
      dictionary.add(line.substring(0, line.indexOf('\t')).toLowerCase(Locale.ROOT));
    }
    return new Models(
        words,
        new ClassTraining(treebank, vocabulary),
        new AccentsTraining(treebank, frequencies, dictionary, vocabulary));
  }

  /** The forms and lemmas of all but names and foreign words. */
  private static Set<String> commonWords(List<List<Treebank.Entry>> treebank) {
    Set<String> words = new TreeSet<>();
    for (Treebank.Entry entry : treebank.stream().flatMap(List::stream).toList()) {
      Treebank.Part part = entry.parts().get(0);
      if (entry.form().matches("\\p{Ll}+") && !part.universalClass().matches("PROPN|X")) {
        words.add(entry.form());
        words.add(part.lemma().toLowerCase(Locale.ROOT));
      }
    }
    return words;
  }
}
