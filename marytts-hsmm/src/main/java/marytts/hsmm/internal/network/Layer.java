package marytts.hsmm.internal.network;

import marytts.hsmm.internal.io.ModelInput;
import marytts.hsmm.internal.io.ModelOutput;

/**
 * {@code y = b + Σ max(0, x(i)) w(i)}: a dense layer over rectified inputs.
 *
 * @param weights a row for each input, and last the bias
 */
public record Layer(float[][] weights) {
  /** The outputs, not yet rectified. */
  public float[] apply(float[] inputs) {
    float[] outputs = weights[inputs.length].clone();
    for (int i = 0; i < inputs.length; i++) {
      if (inputs[i] > 0) {
        addScaled(weights[i], inputs[i], outputs);
      }
    }
    return outputs;
  }

  /** Adds a multiple of a row. */
  public static void addScaled(float[] row, float scale, float[] sum) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += scale * row[j];
    }
  }

  int inputs() {
    return weights.length - 1;
  }

  static Layer read(ModelInput in) {
    float[][] weights = new float[in.integer()][];
    int outputs = in.integer();
    for (int i = 0; i < weights.length; i++) {
      weights[i] = in.floats(outputs);
    }
    return new Layer(weights);
  }

  void write(ModelOutput out) {
    out.integer(weights.length);
    out.integer(weights[0].length);
    for (float[] row : weights) {
      out.floats(row);
    }
  }
}
