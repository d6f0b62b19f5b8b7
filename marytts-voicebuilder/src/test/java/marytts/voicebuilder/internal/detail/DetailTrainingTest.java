package marytts.voicebuilder.internal.detail;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import marytts.hsmm.model.SignalFormat;
import org.junit.Test;

public class DetailTrainingTest {
  /** A Gaussian passes {@code exp(-σ²ω²/2)} of a sinusoid, so the detail is the rest. */
  @Test
  public void detailIsAHighPassOverTime() {
    for (double radians : new double[] {0, 0.1, 0.5, 2}) {
      float[][] track = new float[41][];
      Arrays.setAll(track, t -> new float[] {(float) Math.cos(radians * (t - 20))});
      double passed = 1 - Math.exp(-0.5 * Math.pow(QuickMovement.SIGMA_FRAMES * radians, 2));
      assertEquals(passed, QuickMovement.of(track)[20][0], 0.005);
    }
  }

  /** The filter {@code 1 - 0.4 / z} has the response {@code |1 - 0.4 exp(-jω)|}. */
  @Test
  public void theEqualiserFindsAKnownFilter() {
    Random random = new Random(1);
    float[] noise = new float[100_000];
    float[] filtered = new float[noise.length];
    for (int n = 1; n < noise.length; n++) {
      noise[n] = (float) random.nextGaussian();
      filtered[n] = noise[n] - 0.4f * noise[n - 1];
    }
    SignalFormat format = SignalFormat.forRate(24_000);
    TimbreMatch match = new TimbreMatch(format);
    float[] offsets = TimbreMatch.between(match.power(filtered), match.power(noise)).offsets();
    for (double radians = 0; radians < Math.PI; radians += 0.2) {
      double nepers = 0;
      for (int m = 0; m < offsets.length; m++) {
        nepers += offsets[m] * Math.cos(m * format.warp(radians));
      }
      assertEquals(0.5 * Math.log(1.16 - 0.8 * Math.cos(radians)), nepers, 0.02);
    }
  }

  @Test
  public void bisectionFindsClustersAlongAnyDirection() {
    Random random = new Random(1);
    List<float[]> keys = new ArrayList<>();
    for (int i = 0; i < 50; i++) {
      float place = i % 5 * 10;
      keys.add(new float[] {place + random.nextFloat(), random.nextFloat() - place, i % 5});
    }
    Collections.shuffle(keys, random);
    List<List<float[]>> groups = Bisection.groups(keys, key -> key, 5);
    assertEquals(5, groups.size());
    for (List<float[]> group : groups) {
      assertEquals(10, group.size());
      assertEquals(1, group.stream().map(key -> key[2]).distinct().count());
    }
  }

  @Test
  public void keysThatAreAllAlikeAreStillParted() {
    List<float[]> same = Collections.nCopies(7, new float[2]);
    List<Integer> sizes = Bisection.groups(same, key -> key, 3).stream().map(List::size).toList();
    assertEquals(List.of(2, 2, 3), sizes);
  }
}
