package marytts.hsmm.internal.detail;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import marytts.hsmm.internal.io.ModelInput;
import marytts.hsmm.internal.io.ModelOutput;
import org.junit.Test;

public class DetailTest {
  private final Random random = new Random(1);

  private float[] gaussian(int length) {
    float[] values = new float[length];
    for (int i = 0; i < length; i++) {
      values[i] = (float) random.nextGaussian();
    }
    return values;
  }

  private static double[] stretched(float[] values, int[] from, int[] to) {
    float[][] rows = new float[values.length][];
    Arrays.setAll(rows, t -> new float[] {values[t]});
    double[][] track = new double[Arrays.stream(to).sum()][1];
    Stretch.add(rows, from, to, track, 0);
    return Arrays.stream(track).mapToDouble(row -> row[0]).toArray();
  }

  @Test
  public void aBurstStaysInItsStateHoweverTheOthersStretch() {
    float[] burst = {0, 0, 0, 5, 0};
    int[] from = {3, 1, 1};
    assertArrayEquals(new double[] {0, 0, 0, 5, 0}, stretched(burst, from, from), 0);
    assertArrayEquals(new double[] {0, 5, 0}, stretched(burst, from, new int[] {1, 1, 1}), 0);
    assertArrayEquals(new double[] {5}, stretched(burst, from, new int[] {0, 1, 0}), 0);
  }

  @Test
  public void aRampStretchesToARamp() {
    assertArrayEquals(
        new double[] {0, 1, 3, 5, 7, 8},
        stretched(new float[] {0, 4, 8}, new int[] {3}, new int[] {6}),
        1e-6);
  }

  @Test
  public void fourBitsKeepTheErrorSmallAlsoAtAPeak() {
    List<float[]> rows = new ArrayList<>();
    for (int t = 0; t < 500; t++) {
      rows.add(gaussian(45));
    }
    rows.get(0)[44] = 7;
    DetailCodec codec = DetailCodec.of(rows);
    double error = 0;
    for (float[] row : rows) {
      float[] decoded = codec.decode(codec.encode(row), 0);
      for (int m = 0; m < row.length; m++) {
        assertEquals(row[m], decoded[m], 0.25 * Math.hypot(1, row[m]));
        error += Math.pow(row[m] - decoded[m], 2) / 500 / 45;
      }
    }
    assertTrue("the error's power is " + error, error < 0.03);
  }

  @Test
  public void theIndexFindsEveryKeyOfClusteredOnes() {
    List<float[]> keys = new ArrayList<>();
    float[] centre = gaussian(30);
    for (int i = 0; i < 203; i++) {
      centre = i % 16 == 0 ? gaussian(30) : centre;
      float[] key = gaussian(30);
      for (int d = 0; d < key.length; d++) {
        key[d] = centre[d] + 0.3f * key[d] - 8;
      }
      keys.add(key);
    }
    ModelOutput out = new ModelOutput();
    KeyIndex.store(keys, out);
    KeyIndex index = new KeyIndex(keys.size(), 30, new ModelInput(out.toBuffer()));
    for (int i = 0; i < keys.size(); i++) {
      assertEquals(i, index.nearest(keys.get(i)));
    }
  }

  @Test
  public void amongThreeRunsTheIndexFindsTheVeryNearestKey() {
    // Whole numbers and their opposites have the centre 0, so storing them loses nothing.
    List<float[]> keys = new ArrayList<>();
    for (int i = 0; i < 24; i++) {
      float[] key = wholeNumbers();
      float[] opposite = new float[key.length];
      for (int d = 0; d < key.length; d++) {
        opposite[d] = -key[d];
      }
      keys.addAll(List.of(key, opposite));
    }
    ModelOutput out = new ModelOutput();
    KeyIndex.store(keys, out);
    KeyIndex index = new KeyIndex(keys.size(), 30, new ModelInput(out.toBuffer()));
    for (int run = 0; run < 200; run++) {
      float[] wanted = wholeNumbers();
      float[] nearest =
          Collections.min(keys, Comparator.comparingDouble(key -> squaredDistance(key, wanted)));
      assertEquals(keys.indexOf(nearest), index.nearest(wanted));
    }
  }

  private float[] wholeNumbers() {
    float[] key = gaussian(30);
    for (int d = 0; d < key.length; d++) {
      key[d] = Math.round(key[d]);
    }
    return key;
  }

  private static double squaredDistance(float[] a, float[] b) {
    return IntStream.range(0, a.length).mapToDouble(d -> (a[d] - b[d]) * (a[d] - b[d])).sum();
  }

  @Test
  public void ofTwoUnitsThatSuitAlikeTheOneThatJoinsBetterIsTaken() {
    float[] key = gaussian(Surroundings.keyLength(Half.SECOND));
    float[] up = {1, 1, 1, 1};
    float[] down = {-1, -1, -1, -1};
    List<Unit> units =
        List.of(
            new Unit(key, new int[] {1, 1}, new float[][] {up, down}),
            new Unit(key, new int[] {2, 1}, new float[][] {down, down, up}));
    UnitSet set = new UnitSet(UnitSet.store(units), Half.SECOND, up.length);
    assertArrayEquals(new int[] {1, 1}, set.nearest(key, up).stateFrames());
    assertArrayEquals(new int[] {2, 1}, set.nearest(key, down).stateFrames());
    assertArrayEquals(up, set.nearest(key, down).rows()[2], 0.15f);
  }
}
