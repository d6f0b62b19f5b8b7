package marytts.hsmm.generation;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import marytts.hsmm.model.Gaussian;
import org.junit.Test;

public class DurationsTest {
  private static final Gaussian[] PHONE = {
    new Gaussian(new float[] {2, 4, 6, 4, 0.3f}, new float[] {1, 0.5f, 0.25f, 0.5f, 1}, 1)
  };

  @Test
  public void atTheSpeakersRateEachStateGetsItsRoundedMean() {
    assertArrayEquals(
        new int[] {2, 4, 6, 4, 1}, Durations.ofStates(PHONE, Durations.ofSegments(PHONE, 1)));
  }

  /** The closed form is mean + ρ × variance, here with ρ = 2. */
  @Test
  public void extraFramesGoToStatesInProportionToTheirVariance() {
    assertArrayEquals(new int[] {4, 8, 14, 8, 2}, Durations.ofStates(PHONE, new int[] {36}));
  }

  @Test
  public void anyLengthIsMetAndNoStateIsSkippedWhileThereIsRoom() {
    for (int total = 0; total < 200; total++) {
      int[] states = Durations.ofStates(PHONE, new int[] {total});
      assertEquals(total, Arrays.stream(states).sum());
      assertTrue(Arrays.stream(states).min().orElseThrow() >= (total < 5 ? 0 : 1));
    }
  }

  @Test
  public void roundingDoesNotAddUpOverAnUtterance() {
    Gaussian[] phones = new Gaussian[100];
    Arrays.fill(phones, PHONE[0]);
    assertEquals(1700 / 1.3, Arrays.stream(Durations.ofSegments(phones, 1.3)).sum(), 0.5);
  }

  @Test
  public void impossibleRequestsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> Durations.ofSegments(PHONE, 0));
    assertThrows(IllegalArgumentException.class, () -> Durations.ofSegments(PHONE, Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> Durations.ofStates(PHONE, new int[] {-1}));
    assertThrows(IllegalArgumentException.class, () -> Durations.ofStates(PHONE, new int[2]));
  }
}
