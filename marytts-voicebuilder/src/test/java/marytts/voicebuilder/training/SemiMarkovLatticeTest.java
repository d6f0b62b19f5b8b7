package marytts.voicebuilder.training;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;

public class SemiMarkovLatticeTest {
  private static final int STATES = 4;
  private static final int FRAMES = 12;

  private record Table(double[][] emissions, double[][] durations)
      implements SemiMarkovLattice.Model {
    @Override
    public double logEmission(int state, int frame) {
      return emissions[state][frame];
    }

    @Override
    public double logDuration(int state, int frames) {
      return durations[state][frames];
    }
  }

  private static double[][] random(Random random) {
    double[][] table = new double[STATES][];
    Arrays.setAll(table, s -> random.doubles(FRAMES + 1, -3, 0).toArray());
    return table;
  }

  /** Sums over every way to cut the frames into states, within the band around 3, 6 and 9. */
  private static final class Enumeration {
    private final double[][] weights = new double[STATES][FRAMES];
    private final double[] durations = new double[STATES];
    private final double[] squares = new double[STATES];
    private double total;

    Enumeration(Table model, int band) {
      for (int a = Math.max(1, 3 - band); a <= 3 + band; a++) {
        for (int b = Math.max(a + 1, 6 - band); b <= 6 + band; b++) {
          for (int c = Math.max(b + 1, 9 - band); c <= Math.min(FRAMES - 1, 9 + band); c++) {
            add(model, new int[] {0, a, b, c, FRAMES});
          }
        }
      }
    }

    private void add(Table model, int[] cuts) {
      double logProbability = 0;
      for (int s = 0; s < STATES; s++) {
        logProbability += model.durations[s][cuts[s + 1] - cuts[s]];
        logProbability += Arrays.stream(model.emissions[s], cuts[s], cuts[s + 1]).sum();
      }
      double probability = Math.exp(logProbability);
      total += probability;
      for (int s = 0; s < STATES; s++) {
        durations[s] += probability * (cuts[s + 1] - cuts[s]);
        squares[s] += probability * Math.pow(cuts[s + 1] - cuts[s], 2);
        for (int t = cuts[s]; t < cuts[s + 1]; t++) {
          weights[s][t] += probability;
        }
      }
    }
  }

  @Test
  public void matchesTheSumOverAllSegmentations() {
    Random random = new Random(1);
    for (int band : new int[] {0, 1, 2, FRAMES}) {
      Table model = new Table(random(random), random(random));
      Enumeration all = new Enumeration(model, band);
      Occupancy found = new SemiMarkovLattice(model, new int[] {3, 3, 3, 3}, band).occupancy();
      assertEquals(Math.log(all.total), found.logLikelihood(), 1e-6);
      assertEquals(FRAMES, Arrays.stream(found.stateFrames()).sum());
      for (int s = 0; s < STATES; s++) {
        double mean = all.durations[s] / all.total;
        assertEquals(mean, found.meanFrames()[s], 1e-4);
        assertEquals(all.squares[s] / all.total - mean * mean, found.frameVariance()[s], 1e-3);
        double[] weights = new double[FRAMES];
        for (int i = 0; i < found.weights()[s].length; i++) {
          weights[found.firstFrame()[s] + i] = found.weights()[s][i] * all.total;
        }
        assertArrayEquals(all.weights[s], weights, 2e-4 * all.total);
      }
    }
  }
}
