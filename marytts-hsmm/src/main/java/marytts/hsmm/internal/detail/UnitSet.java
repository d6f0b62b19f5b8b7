package marytts.hsmm.internal.detail;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import marytts.hsmm.internal.io.ByteScale;
import marytts.hsmm.internal.io.ModelInput;
import marytts.hsmm.internal.io.ModelOutput;

/** The units of one half of one phone, and the search among them. Shared by all threads. */
final class UnitSet {
  /** A unit should start about where the last one ended, in these first coefficients. */
  static final int JOIN_COEFFICIENTS = 4;

  private static final float JOIN_WEIGHT = 0.7f;

  private final int states;
  private final DetailCodec codec;
  private final int units;

  /** By dimension and unit, so that the search vectorises: the keys, and then the joins. */
  private final float[][] columns;

  private final byte[] stateFrames;
  private final int[] firstFrames;
  private final byte[] codes;

  UnitSet(ByteBuffer stored, Half half, int coefficients) {
    ModelInput in = new ModelInput(stored);
    states = half.states();
    units = in.integer();
    codec = new DetailCodec(in.floats(coefficients));
    columns = new float[Surroundings.keyLength(half) + JOIN_COEFFICIENTS][];
    for (int d = 0; d < columns.length; d++) {
      columns[d] = ByteScale.read(units, in);
    }
    stateFrames = in.bytes(units * states);
    firstFrames = new int[units + 1];
    int frames = 0;
    for (int state = 0; state < stateFrames.length; state++) {
      frames += stateFrames[state];
      firstFrames[state / states + 1] = frames;
    }
    codes = in.bytes(frames * codec.frameBytes());
  }

  /** The stored form of at least one unit. */
  static ByteBuffer store(List<Unit> units) {
    List<float[]> rows = units.stream().flatMap(unit -> Arrays.stream(unit.rows())).toList();
    DetailCodec codec = DetailCodec.of(rows);
    ModelOutput out = new ModelOutput();
    out.integer(units.size());
    out.floats(codec.spreads());
    List<float[]> keys = units.stream().map(unit -> withJoin(unit.key(), unit.rows()[0])).toList();
    for (int d = 0; d < keys.get(0).length; d++) {
      float[] column = new float[units.size()];
      for (int unit = 0; unit < column.length; unit++) {
        column[unit] = keys.get(unit)[d];
      }
      ByteScale.write(column, out);
    }
    for (Unit unit : units) {
      for (int frames : unit.stateFrames()) {
        out.bytes(new byte[] {(byte) frames});
      }
    }
    rows.forEach(row -> out.bytes(codec.encode(row)));
    return out.toBuffer();
  }

  private static float[] withJoin(float[] key, float[] row) {
    float[] whole = Arrays.copyOf(key, key.length + JOIN_COEFFICIENTS);
    for (int m = 0; m < JOIN_COEFFICIENTS; m++) {
      whole[key.length + m] = JOIN_WEIGHT * row[m];
    }
    return whole;
  }

  /** The unit that best suits some surroundings, after the last frame of the unit before. */
  Unit nearest(float[] key, float[] rowBefore) {
    float[] wanted = withJoin(key, rowBefore);
    float[] distances = new float[units];
    // Keys have an even length.
    for (int d = 0; d < wanted.length; d += 2) {
      addSquares(columns[d], wanted[d], columns[d + 1], wanted[d + 1], distances);
    }
    int best = 0;
    for (int unit = 1; unit < units; unit++) {
      best = distances[unit] < distances[best] ? unit : best;
    }
    int[] lengths = new int[states];
    for (int state = 0; state < states; state++) {
      lengths[state] = stateFrames[best * states + state];
    }
    float[][] rows = new float[firstFrames[best + 1] - firstFrames[best]][];
    for (int t = 0; t < rows.length; t++) {
      rows[t] = codec.decode(codes, firstFrames[best] + t);
    }
    return new Unit(key, lengths, rows);
  }

  private static void addSquares(float[] xs, float x, float[] ys, float y, float[] sums) {
    for (int i = 0; i < sums.length; i++) {
      float across = xs[i] - x;
      float up = ys[i] - y;
      sums[i] += across * across + up * up;
    }
  }
}
