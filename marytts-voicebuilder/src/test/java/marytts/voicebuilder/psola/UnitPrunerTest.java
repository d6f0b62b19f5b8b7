package marytts.voicebuilder.psola;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import marytts.language.common.utterance.Syllable;
import marytts.psola.unit.Context;
import org.junit.Test;

public class UnitPrunerTest {
  private static Context context(int tone, String after) {
    return new Context(new Syllable(List.of("m", "a"), false, tone), 0, "a", after, 0);
  }

  private static List<Integer> sources(List<Occurrence> units) {
    return units.stream().map(Occurrence::source).toList();
  }

  @Test
  public void dropsShortOddSoundingAndOddlyLongSyllables() {
    Context context = context(1, "s");
    List<Occurrence> all =
        List.of(
            new Occurrence(0, 0, context, 30, 1, 0.1),
            new Occurrence(1, 0, context, 7, 1, 0.1),
            new Occurrence(2, 0, context, 30, 3, 0.1),
            new Occurrence(3, 0, context, 30, 1, 0.9),
            new Occurrence(4, 0, context, 8, 1.4, 0.5));
    assertEquals(List.of(0, 4), sources(UnitPruner.sound(all)));
  }

  @Test
  public void keepsEachToneAndPrefersANewContextToABetterFit() {
    List<Occurrence> sound =
        List.of(
            new Occurrence(0, 0, context(1, "s"), 30, 1.1, 0),
            new Occurrence(1, 0, context(1, "t"), 30, 1.3, 0),
            new Occurrence(2, 0, context(1, "s"), 30, 1, 0),
            new Occurrence(3, 0, context(2, "s"), 30, 1.7, 0));
    assertEquals(List.of(1, 2, 3), sources(UnitPruner.varied(sound, 2)));
  }

  @Test
  public void onlyAClearlyInvertedRecordingLeavesTheMajority() {
    assertArrayEquals(
        new int[] {-1, -1, -1, -1, 1},
        PsolaBuilder.polarities(new double[] {-0.3, -0.25, -0.35, 0.05, 0.3}));
  }
}
