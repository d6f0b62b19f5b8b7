package marytts.voicebuilder.internal.network;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import marytts.hsmm.internal.network.Cues;
import marytts.hsmm.internal.network.ProsodyNetwork;
import marytts.hsmm.label.Factor;
import marytts.hsmm.label.Factor.Kind;
import marytts.language.common.utterance.ContextFeature.Topic;
import marytts.voicebuilder.work.Progress;
import org.junit.Test;

/** Teaches a made-up prosody: pitch falls along the phrase, and stress raises and lengthens. */
public class DescentTest {
  private static final Factor PLACE =
      factor("place", Kind.COUNT, IntStream.range(0, 20).mapToObj(Integer::toString).toList());
  private static final Factor STRESS = factor("stress", Kind.CATEGORY, List.of("y", "no", "yes"));
  private static final ProsodyNetwork NETWORK = train();

  private static Factor factor(String name, Kind kind, List<String> values) {
    return new Factor(name, Topic.STRESS, kind, "", values);
  }

  private static float[] targets(int place, int stress) {
    float[] targets = new float[Lesson.OUTPUTS];
    Arrays.fill(targets, 5 - 0.02f * place + 0.2f * stress);
    targets[ProsodyNetwork.LOG_FRAMES] = 2 + 0.4f * stress;
    return targets;
  }

  /** Odd places only. */
  private static ProsodyNetwork train() {
    Random random = new Random(1);
    float[] weights = new float[Lesson.OUTPUTS];
    Arrays.fill(weights, 1);
    List<Lesson> lessons = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      short[] cues = {(short) (1 + 2 * random.nextInt(10)), (short) (1 + random.nextInt(2))};
      lessons.add(new Lesson(cues, targets(cues[0], cues[1]), weights));
    }
    Cues cues = new Cues(List.of(PLACE, STRESS), List.of(), List.of());
    return new Descent(cues, new int[] {0, 1}, lessons).run(Progress.SILENT);
  }

  @Test
  public void learnsTheRuleAndCarriesItToCountsThatItNeverMet() {
    for (short place = 10; place < 19; place += 2) {
      for (short stress = 1; stress <= 2; stress++) {
        assertArrayEquals(
            targets(place, stress), NETWORK.predict(new short[] {place, stress}), 0.08f);
      }
    }
  }

  @Test
  public void trainingRepeatsExactly() {
    assertEquals(NETWORK.store(), train().store());
  }

  @Test
  public void aStoredNetworkFindsItsCuesAndValuesByName() {
    Factor grown = factor("stress", Kind.CATEGORY, List.of("y", "secondary", "yes", "no"));
    Factor added = factor("new", Kind.CATEGORY, List.of("y", "a"));
    ProsodyNetwork read =
        ProsodyNetwork.read(NETWORK.store(), List.of(added, grown, PLACE), List.of());
    assertArrayEquals(
        NETWORK.predict(new short[] {7, 1}), read.predict(new short[] {1, 3, 7}), 0.005f);
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> ProsodyNetwork.read(NETWORK.store(), List.of(PLACE), List.of()));
    assertTrue(refusal.getMessage().contains("'stress'"));
  }
}
