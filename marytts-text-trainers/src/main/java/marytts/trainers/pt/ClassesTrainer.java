package marytts.trainers.pt;

import java.io.IOException;
import java.util.Locale;
import marytts.language.common.tagger.Treebank;
import marytts.language.ptbr.grammar.ClassTraining;
import marytts.language.ptbr.grammar.WordClasses;
import marytts.trainers.Folders;
import marytts.trainers.Trainer;

/** Trains the taggers of word class and gender, and scores the first on another treebank. */
public final class ClassesTrainer implements Trainer {
  @Override
  public String name() {
    return "pt-classes";
  }

  @Override
  public void train(Folders folders) throws IOException {
    Sources sources = new Sources(folders);
    WordClasses tagger =
        ClassTraining.write(sources.treebank(), sources.vocabulary(), sources.resources());
    double accuracy =
        ClassTraining.accuracy(tagger, Treebank.read(sources.data("porttinari-dev.conllu.gz")));
    System.out.printf(Locale.ROOT, "word classes on porttinari-dev %.1f%%%n", accuracy);
  }
}
