package marytts.hsmm.generation;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Random;
import marytts.hsmm.model.Gaussian;
import org.junit.Test;

public class OnePassSolverTest {
  private static final int SIZE = 7;

  @Test
  public void agreesWithTheSolverThatKeepsItsFactorsAtAnyLength() {
    Random random = new Random(1);
    for (int length : new int[] {1, 2, 3, 4, 5, 300}) {
      Gaussian[] frames = new Gaussian[length];
      for (int t = 0; t < length; t++) {
        frames[t] = t > 0 && random.nextInt(3) > 0 ? frames[t - 1] : state(random);
      }
      double[][] exact = new TrajectorySolver(frames).trajectory();
      double[][] quick = Trajectories.generate(frames, 0);
      for (int t = 0; t < length; t++) {
        assertArrayEquals(exact[t], quick[t], 1e-10);
      }
    }
  }

  @Test
  public void noFramesGiveNoTrack() {
    assertEquals(0, Trajectories.generate(new Gaussian[0], 0).length);
  }

  /** As in a spectrum, dynamics are small, and up to a hundred times as precise. */
  private static Gaussian state(Random random) {
    float[] mean = new float[3 * SIZE];
    float[] precision = new float[3 * SIZE];
    for (int d = 0; d < mean.length; d++) {
      mean[d] = (float) (d < SIZE ? random.nextGaussian() - 6 : 0.1 * random.nextGaussian());
      precision[d] = 1 + random.nextFloat() * (d < SIZE ? 1 : 100);
    }
    return new Gaussian(mean, precision, 1);
  }
}
