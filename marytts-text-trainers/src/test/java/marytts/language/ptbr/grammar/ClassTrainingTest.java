package marytts.language.ptbr.grammar;

import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import marytts.language.common.tagger.Treebank;
import marytts.language.ptbr.lexicon.Vocabulary;
import org.junit.Test;

public class ClassTrainingTest {
  @Test
  public void theShippedModelTagsAnUnseenTreebank() throws IOException {
    Path file =
        Path.of(
            System.getProperty("shared.dir", "../../shared"),
            "data/text/pt/porttinari-dev.conllu.gz");
    assumeTrue(file + " is absent", Files.exists(file));
    WordClasses tagger = new WordClasses(Vocabulary.load(), new Homographs());
    double accuracy = ClassTraining.accuracy(tagger, Treebank.read(file));
    assertTrue(accuracy + "%", accuracy >= 95);
  }
}
