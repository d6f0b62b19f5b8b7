package marytts.voicebuilder.mge;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import marytts.hsmm.generation.Trajectories;
import marytts.hsmm.model.Gaussian;
import org.junit.Test;

public class GenerationErrorTest {
  private static final int SIZE = 2;
  private static final int WIDTH = 3 * SIZE;
  private static final int[] STATE_FRAMES = {3, 1, 5, 4};
  private static final int FRAMES = 13;
  private static final float STEP = 1f / 256;

  private final Random random = new Random(1);
  private final Gaussian[] states = new Gaussian[STATE_FRAMES.length];
  private final double[][] natural = new double[FRAMES][];

  public GenerationErrorTest() {
    for (int s = 0; s < states.length; s++) {
      states[s] = new Gaussian(new float[WIDTH], new float[WIDTH], 1);
      for (int d = 0; d < WIDTH; d++) {
        states[s].mean()[d] = (float) random.nextGaussian();
        states[s].precision()[d] = (float) Math.exp(random.nextGaussian());
      }
    }
    Arrays.setAll(natural, t -> random.doubles(SIZE).toArray());
  }

  @Test
  public void baselineGradient() {
    checkAgainstFiniteDifferences(new double[FRAMES]);
  }

  @Test
  public void gradientWithAFixedWeight() {
    checkAgainstFiniteDifferences(random.doubles(FRAMES).map(any -> 100).toArray());
  }

  @Test
  public void gradientWithAdaptiveWeights() {
    checkAgainstFiniteDifferences(random.doubles(FRAMES, 0, 100).toArray());
  }

  private void checkAgainstFiniteDifferences(double[] weights) {
    Gaussian[] frames = Trajectories.byFrame(states, STATE_FRAMES);
    GenerationError error = new GenerationError(frames, natural, weights);
    assertEquals(byDefinition(weights), Arrays.stream(error.error()).sum(), 1e-9);
    for (Gaussian state : states) {
      float[] gradient = new float[2 * WIDTH];
      for (int t = 0; t < FRAMES; t++) {
        if (frames[t] == state) {
          error.addGradient(t, gradient);
        }
      }
      for (int d = 0; d < WIDTH; d++) {
        double byMean = slope(state.mean(), d, STEP, weights);
        float precision = state.precision()[d];
        double byLogPrecision = precision * slope(state.precision(), d, STEP * precision, weights);
        assertEquals(byMean, gradient[d], 1e-3 * (1 + Math.abs(byMean)));
        assertEquals(byLogPrecision, gradient[WIDTH + d], 1e-3 * (1 + Math.abs(byLogPrecision)));
      }
    }
  }

  private double slope(float[] parameters, int d, float step, double[] weights) {
    float value = parameters[d];
    parameters[d] = value + step;
    double above = byDefinition(weights);
    parameters[d] = value - step;
    double below = byDefinition(weights);
    parameters[d] = value;
    return (above - below) / (2 * step);
  }

  private double byDefinition(double[] weights) {
    double[][] generated = Trajectories.generate(Trajectories.byFrame(states, STATE_FRAMES), 0);
    double error = 0;
    for (int t = 0; t < FRAMES; t++) {
      for (int m = 0; m < SIZE; m++) {
        error += Math.pow(generated[t][m] - natural[t][m], 2);
        if (t > 0 && t < FRAMES - 1) {
          double generatedDelta = (generated[t + 1][m] - generated[t - 1][m]) / 2;
          double naturalDelta = (natural[t + 1][m] - natural[t - 1][m]) / 2;
          error += weights[t] * Math.pow(generatedDelta - naturalDelta, 2);
        }
      }
    }
    return error;
  }
}
