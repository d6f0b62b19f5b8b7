package marytts.hsmm.generation;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.util.Arrays;
import java.util.Random;
import marytts.hsmm.model.Gaussian;
import org.junit.Test;

public class TrajectorySolverTest {
  private static final double[][] WINDOWS = {{0, 1, 0}, {-0.5, 0, 0.5}, {1, -2, 1}};
  private static final int SIZE = 3;

  private static Gaussian random(Random random) {
    float[] mean = new float[3 * SIZE];
    float[] precision = new float[3 * SIZE];
    for (int d = 0; d < mean.length; d++) {
      mean[d] = (float) random.nextGaussian();
      precision[d] = (float) Math.exp(2 * random.nextGaussian());
    }
    return new Gaussian(mean, precision, 1);
  }

  /** The likelihood is concave, so a zero gradient, written out from its definition, is its top. */
  @Test
  public void theLikelihoodIsFlatAtTheTrajectory() {
    Random random = new Random(1);
    for (int length : new int[] {1, 2, 3, 4, 5, 60}) {
      Gaussian[] frames = new Gaussian[length];
      Arrays.setAll(frames, t -> random(random));
      double[][] track = new TrajectorySolver(frames).trajectory();
      for (int m = 0; m < SIZE; m++) {
        for (double slope : gradient(frames, track, m)) {
          assertEquals(0, slope, 1e-9);
        }
      }
    }
  }

  private static double[] gradient(Gaussian[] frames, double[][] track, int m) {
    double[] gradient = new double[frames.length];
    for (int t = 0; t < frames.length; t++) {
      int reach = t == 0 || t == frames.length - 1 ? 0 : 1;
      for (int w = 0; w <= 2 * reach; w++) {
        double deviation = -frames[t].mean()[w * SIZE + m];
        for (int k = -reach; k <= reach; k++) {
          deviation += WINDOWS[w][k + 1] * track[t + k][m];
        }
        for (int k = -reach; k <= reach; k++) {
          gradient[t + k] += WINDOWS[w][k + 1] * frames[t].precision()[w * SIZE + m] * deviation;
        }
      }
    }
    return gradient;
  }

  @Test
  public void voicedStretchesDoNotPullAtEachOther() {
    float[] precision = {1, 100, 100};
    Gaussian[] states = {
      new Gaussian(new float[] {5, 0, 0}, precision, 0.9f),
      new Gaussian(new float[] {0, 0, 0}, precision, 0.1f),
      new Gaussian(new float[] {6, 0, 0}, precision, 0.6f)
    };
    double[][] track =
        Trajectories.generate(Trajectories.byFrame(states, new int[] {4, 1, 4}), 0.5);
    assertEquals(5, track[3][0], 1e-9);
    assertNull(track[4]);
    assertEquals(6, track[5][0], 1e-9);
  }
}
