package marytts.hsmm.internal.detail;

import java.util.List;

/**
 * Stores each coefficient of a frame in four bits. Detail is mostly small, with rare peaks at
 * bursts and onsets, so the steps widen away from zero: code k stands for {@code σ sinh(0.4 (k -
 * 8))}.
 *
 * @param spreads the σ of each coefficient: its root mean square
 */
record DetailCodec(float[] spreads) {
  private static final int BITS = 4;
  private static final int CODES = 1 << BITS;
  private static final double STEP = 0.4;
  private static final float[] LEVELS = new float[CODES];

  static {
    for (int code = 0; code < CODES; code++) {
      LEVELS[code] = (float) Math.sinh(STEP * (code - CODES / 2));
    }
  }

  /** The codec that suits some frames. */
  static DetailCodec of(List<float[]> rows) {
    float[] spreads = new float[rows.get(0).length];
    for (int m = 0; m < spreads.length; m++) {
      double sum = 0;
      for (float[] row : rows) {
        sum += row[m] * row[m];
      }
      spreads[m] = (float) Math.sqrt(sum / rows.size());
    }
    return new DetailCodec(spreads);
  }

  int frameBytes() {
    return (spreads.length + 1) / 2;
  }

  byte[] encode(float[] row) {
    byte[] codes = new byte[frameBytes()];
    for (int m = 0; m < row.length; m++) {
      int code = 0;
      while (code + 1 < CODES && 2 * row[m] > spreads[m] * (LEVELS[code] + LEVELS[code + 1])) {
        code++;
      }
      codes[m / 2] |= (byte) (code << m % 2 * BITS);
    }
    return codes;
  }

  float[] decode(byte[] codes, int frame) {
    float[] row = new float[spreads.length];
    int first = frame * frameBytes();
    for (int pair = 0; pair < row.length / 2; pair++) {
      int both = codes[first + pair];
      row[2 * pair] = spreads[2 * pair] * LEVELS[both & CODES - 1];
      row[2 * pair + 1] = spreads[2 * pair + 1] * LEVELS[both >> BITS & CODES - 1];
    }
    if (row.length % 2 == 1) {
      int last = row.length - 1;
      row[last] = spreads[last] * LEVELS[codes[first + last / 2] & CODES - 1];
    }
    return row;
  }
}
