package marytts.hsmm.internal.io;

/** Stores a row of numbers in a byte each, in even steps from the least to the greatest. */
public final class ByteScale {
  private static final int STEPS = 255;

  private ByteScale() {}

  public static void write(float[] row, ModelOutput out) {
    float least = Float.POSITIVE_INFINITY;
    float greatest = Float.NEGATIVE_INFINITY;
    for (float value : row) {
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
    }
    float step = (greatest - least) / STEPS;
    byte[] codes = new byte[row.length];
    for (int i = 0; i < row.length && step > 0; i++) {
      codes[i] = (byte) Math.round((row[i] - least) / step);
    }
    out.floats(least, step);
    out.bytes(codes);
  }

  public static float[] read(int length, ModelInput in) {
    float least = in.single();
    float step = in.single();
    byte[] codes = in.bytes(length);
    float[] row = new float[length];
    for (int i = 0; i < length; i++) {
      row[i] = least + step * (codes[i] & STEPS);
    }
    return row;
  }
}
