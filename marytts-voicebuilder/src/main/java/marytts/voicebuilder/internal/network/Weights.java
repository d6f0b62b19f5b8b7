package marytts.voicebuilder.internal.network;

import java.util.SplittableRandom;

/** A matrix that learns by AdamW: each weight steps by its mean gradient over its spread. */
final class Weights {
  private static final float MEAN_MEMORY = 0.9f;
  private static final float SQUARE_MEMORY = 0.999f;
  private static final float DECAY = 0.05f;
  private static final float TINY = 1e-8f;

  /** Keeps the means of unused weights out of the subnormal range, where arithmetic is slow. */
  private static final float BIAS = 1e-15f;

  final float[][] values;

  /** Summed over a batch, and cleared by {@link #step}. */
  final float[][] gradients;

  private final float[][] means;
  private final float[][] squares;
  private int steps;

  /** Starts with weights that are even between {@code -reach} and {@code reach}. */
  Weights(int rows, int columns, double reach, SplittableRandom random) {
    values = new float[rows][columns];
    gradients = new float[rows][columns];
    means = new float[rows][columns];
    squares = new float[rows][columns];
    for (float[] row : values) {
      for (int j = 0; j < columns; j++) {
        row[j] = (float) random.nextDouble(-reach, reach);
      }
    }
  }

  void step(double rate) {
    steps++;
    double unbiased =
        Math.sqrt(1 - Math.pow(SQUARE_MEMORY, steps)) / (1 - Math.pow(MEAN_MEMORY, steps));
    for (int i = 0; i < values.length; i++) {
      remember(gradients[i], means[i], squares[i]);
      move(values[i], means[i], squares[i], (float) (rate * unbiased), (float) (1 - rate * DECAY));
    }
  }

  private static void remember(float[] gradient, float[] mean, float[] square) {
    for (int j = 0; j < gradient.length; j++) {
      float slope = gradient[j] + BIAS;
      mean[j] += (1 - MEAN_MEMORY) * (slope - mean[j]);
      square[j] += (1 - SQUARE_MEMORY) * (slope * slope - square[j]);
      gradient[j] = 0;
    }
  }

  private static void move(float[] value, float[] mean, float[] square, float rate, float kept) {
    for (int j = 0; j < value.length; j++) {
      value[j] = kept * value[j] - rate * mean[j] / ((float) Math.sqrt(square[j]) + TINY);
    }
  }
}
