package marytts.language.common.tagger;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TaggerTest {
  /** Sees only the word, so that all context must come from the transitions. */
  private record WordOnly(String name) implements CueTemplate {
    @Override
    public void describe(List<String> words, int index, Cues cues) {
      cues.add("word", words.get(index));
    }
  }

  private static final CueTemplate TEMPLATE = new WordOnly("test-1");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static byte[] model() throws IOException {
    List<TaggedSentence> sentences =
        List.of(
            new TaggedSentence(List.of("o", "gosto"), List.of("art", "noun")),
            new TaggedSentence(List.of("eu", "gosto"), List.of("pron", "verb")));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TaggerTrainer.train(sentences, TEMPLATE, 60, 0).write(bytes);
    return bytes.toByteArray();
  }

  @Test
  public void aStoredModelTagsAWordByItsNeighbour() throws IOException {
    Tagger tagger = Tagger.read(new ByteArrayInputStream(model()), TEMPLATE);
    assertEquals(List.of("art", "noun"), tagger.tag(List.of("o", "gosto")));
    assertEquals(List.of("pron", "verb"), tagger.tag(List.of("eu", "unseen")));
    assertEquals(List.of(), tagger.tag(List.of()));
  }

  @Test
  public void refusesOtherCuesAndEveryTruncation() throws IOException {
    byte[] model = model();
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> Tagger.read(new ByteArrayInputStream(model), new WordOnly("test-2")));
    assertTrue(refusal.getMessage().contains("'test-1', not 'test-2'"));
    for (int length = 0; length < model.length; length++) {
      ByteArrayInputStream cut = new ByteArrayInputStream(model, 0, length);
      assertThrows(IllegalArgumentException.class, () -> Tagger.read(cut, TEMPLATE));
    }
  }

  @Test
  public void viterbiAgreesWithTryingEveryPath() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      float[][] scores = {draw(3, random), draw(3, random), draw(3, random)};
      float[] transitions = draw(12, random);
      float best = Float.NEGATIVE_INFINITY;
      for (int n = 0; n < 27; n++) {
        best = Math.max(best, sum(new int[] {n % 3, n / 3 % 3, n / 9}, scores, transitions));
      }
      float[][] copy = Arrays.stream(scores).map(float[]::clone).toArray(float[][]::new);
      assertEquals(best, sum(Viterbi.bestPath(copy, transitions), scores, transitions), 1e-5);
    }
  }

  @Test
  public void treebankJoinsContractionsAndNamesABadLine() throws IOException {
    Path file = folder.newFile().toPath();
    String rows = "# text\n1-2 no _ _\n1 em em ADP\n2 o o DET\n2.1 é ser AUX\n3 mar mar NOUN\n";
    Files.writeString(file, rows.replace(' ', '\t').replace("\n", "\t_".repeat(6) + "\n"));
    List<Treebank.Entry> sentence = Treebank.read(file).get(0);
    assertEquals(List.of("no", "mar"), sentence.stream().map(Treebank.Entry::form).toList());
    assertEquals("DET", sentence.get(0).parts().get(1).universalClass());

    Files.writeString(file, "\n1\tmar\n");
    assertTrue(
        assertThrows(IOException.class, () -> Treebank.read(file))
            .getMessage()
            .startsWith(file + ":2:"));
  }

  private static float[] draw(int count, Random random) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextFloat();
    }
    return values;
  }

  private static float sum(int[] path, float[][] scores, float[] transitions) {
    float sum = 0;
    for (int i = 0; i < path.length; i++) {
      sum += scores[i][path[i]] + transitions[(i == 0 ? 3 : path[i - 1]) * 3 + path[i]];
    }
    return sum;
  }
}
