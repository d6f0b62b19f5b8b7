package marytts.hsmm.internal.detail;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import marytts.hsmm.internal.io.ModelInput;
import marytts.hsmm.internal.io.ModelOutput;

/** The units of one half of one phone, and the search among them. Shared by all threads. */
final class UnitSet {
  /** A unit should start about where the last one ended, in these first coefficients. */
  static final int JOIN_COEFFICIENTS = 4;

  private static final float JOIN_WEIGHT = 0.7f;

  private final int states;
  private final DetailCodec codec;

  private final KeyIndex keys;
  private final byte[] stateFrames;
  private final int[] firstFrames;
  private final byte[] codes;

  UnitSet(ByteBuffer stored, Half half, int coefficients) {
    ModelInput in = new ModelInput(stored);
    states = half.states();
    int units = in.integer();
    codec = new DetailCodec(in.floats(coefficients));
    keys = new KeyIndex(units, Surroundings.keyLength(half) + JOIN_COEFFICIENTS, in);
    stateFrames = in.bytes(units * states);
    firstFrames = new int[units + 1];
    int frames = 0;
    for (int state = 0; state < stateFrames.length; state++) {
      frames += stateFrames[state];
      firstFrames[state / states + 1] = frames;
    }
    codes = in.bytes(frames * codec.frameBytes());
  }

  /** The stored form of at least one unit. Units with near keys should stand together. */
  static ByteBuffer store(List<Unit> units) {
    List<float[]> rows = units.stream().flatMap(unit -> Arrays.stream(unit.rows())).toList();
    DetailCodec codec = DetailCodec.of(rows);
    ModelOutput out = new ModelOutput();
    out.integer(units.size());
    out.floats(codec.spreads());
    KeyIndex.store(units.stream().map(unit -> withJoin(unit.key(), unit.rows()[0])).toList(), out);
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
    int best = keys.nearest(withJoin(key, rowBefore));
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
}
