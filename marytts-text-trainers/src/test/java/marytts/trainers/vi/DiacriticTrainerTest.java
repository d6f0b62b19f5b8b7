package marytts.trainers.vi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import marytts.language.vi.internal.diacritics.Restorer;
import marytts.language.vi.internal.diacritics.SyllableModel;
import org.junit.Test;

public class DiacriticTrainerTest {
  private static final Path DEV =
      Path.of(System.getProperty("shared.dir", ""), "data/text/vi/vtb-dev.conllu.gz");

  @Test
  public void theShippedModelHoldsOnUnseenText() throws IOException {
    assumeTrue(DEV + " is absent", Files.exists(DEV));
    double accuracy = DiacriticTrainer.accuracy(Restorer.shipped(), DEV);
    assertTrue("restored " + accuracy, accuracy >= 0.85);
  }

  @Test
  public void theSmoothedTrigramsSumToOne() {
    List<List<String>> lines =
        DiacriticText.split(List.of("má đi chợ", "mà má đi chơi", "đi chợ về"));
    DiacriticText text = new DiacriticText(lines, List.of(), lines, Map.of("má", 30, "về", 70));
    SyllableModel model =
        new SyllableCounts(text, line -> new int[line.size()]).model(new double[0]);
    int size = model.syllables().size();
    for (int context = 0; context < size * size; context++) {
      double sum = 0;
      for (int id = 0; id < size; id++) {
        double[] cues = model.cues(context / size, context % size, id, false);
        sum +=
            Math.exp(
                cues[SyllableModel.Cue.BIGRAM.ordinal()]
                    + cues[SyllableModel.Cue.TRIGRAM_GAIN.ordinal()]);
      }
      assertEquals("within the rounding of the costs", 1, sum, 0.1);
    }
  }
}
