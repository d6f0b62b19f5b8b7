package marytts.language.es.internal.grammar;

import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marytts.language.common.tagger.Treebank;
import marytts.language.es.internal.lexicon.Vocabulary;
import org.junit.Test;

public class SpanishClassesTest {
  @Test
  public void aModelOfAThousandSentencesTagsOthersWell() throws IOException {
    Path file =
        Path.of(System.getProperty("shared.dir", "../shared"), "data/text/es/gsd-dev.conllu.gz");
    assumeTrue("the Spanish treebank is absent", Files.exists(file));
    List<List<Treebank.Entry>> treebank = Treebank.read(file);
    ClassTraining training = new ClassTraining(treebank.subList(0, 1000), Vocabulary.load());
    double accuracy = training.accuracy(treebank.subList(1000, treebank.size()));
    assertTrue(accuracy + "%", accuracy >= 92);
  }
}
