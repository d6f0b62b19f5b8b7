package marytts.trainers.vi;

import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import marytts.language.vi.internal.grammar.WordTagger;
import org.junit.Test;

public class WordTrainerTest {
  private static final Path DEV =
      Path.of(System.getProperty("shared.dir", ""), "data/text/vi/vtb-dev.conllu.gz");

  @Test
  public void theShippedModelsHoldOnUnseenText() throws IOException {
    assumeTrue(DEV + " is absent", Files.exists(DEV));
    SpokenTreebank dev = SpokenTreebank.read(DEV);
    WordTagger tagger = WordTagger.load();
    double f1 = dev.segmentationF1(tagger);
    double accuracy = dev.classAccuracy(tagger, true);
    assertTrue("segmentation F1 " + f1, f1 >= 0.88);
    assertTrue("word classes " + accuracy, accuracy >= 0.86);
  }
}
