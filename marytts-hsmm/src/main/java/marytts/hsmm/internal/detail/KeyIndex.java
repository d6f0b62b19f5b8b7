package marytts.hsmm.internal.detail;

import java.util.Arrays;
import java.util.List;
import marytts.hsmm.internal.io.ModelInput;
import marytts.hsmm.internal.io.ModelOutput;

/**
 * Finds a stored key that is near a wanted one. Keys are a byte a dimension, in runs of like ones.
 * A search compares the centres of the runs, and then looks through the nearest few runs only.
 */
final class KeyIndex {
  private static final float STEPS_A_UNIT = 20;
  private static final int RUN = 16;
  private static final int SEARCHED_RUNS = 3;

  private final int count;
  private final float[] origin;
  private final byte[] centres;
  private final byte[] keys;

  KeyIndex(int count, int length, ModelInput in) {
    this.count = count;
    origin = in.floats(length);
    centres = in.bytes((count + RUN - 1) / RUN * length);
    keys = in.bytes(count * length);
  }

  static void store(List<float[]> keys, ModelOutput out) {
    float[] origin = Surroundings.centre(keys);
    out.floats(origin);
    for (int first = 0; first < keys.size(); first += RUN) {
      List<float[]> run = keys.subList(first, Math.min(keys.size(), first + RUN));
      out.bytes(encode(Surroundings.centre(run), origin));
    }
    keys.forEach(key -> out.bytes(encode(key, origin)));
  }

  private static byte[] encode(float[] key, float[] origin) {
    byte[] codes = new byte[key.length];
    for (int d = 0; d < key.length; d++) {
      int code = Math.round(STEPS_A_UNIT * (key[d] - origin[d]));
      codes[d] = (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, code));
    }
    return codes;
  }

  /** The index of the nearest key that the search meets. */
  int nearest(float[] key) {
    byte[] wanted = encode(key, origin);
    long best = Long.MAX_VALUE;
    for (long run : nearestRuns(wanted)) {
      int first = RUN * (int) run;
      for (int index = first; index < Math.min(count, first + RUN); index++) {
        best = Math.min(best, ranked(wanted, keys, index, best));
      }
    }
    return (int) best;
  }

  /** The ranks of the runs to look through, nearest first. */
  private long[] nearestRuns(byte[] wanted) {
    int runs = centres.length / wanted.length;
    long[] nearest = new long[Math.min(SEARCHED_RUNS, runs)];
    Arrays.fill(nearest, Long.MAX_VALUE);
    for (int run = 0; run < runs; run++) {
      long rank = ranked(wanted, centres, run, nearest[nearest.length - 1]);
      for (int i = 0; i < nearest.length; i++) {
        long held = nearest[i];
        nearest[i] = Math.min(held, rank);
        rank = Math.max(held, rank);
      }
    }
    return nearest;
  }

  /**
   * The squared distance above the index, so that the numbers sort by distance. The sum stops once
   * it is beyond the rank to beat.
   */
  private static long ranked(byte[] wanted, byte[] stored, int index, long toBeat) {
    int limit = (int) (toBeat >>> Integer.SIZE);
    int first = index * wanted.length;
    int sum = 0;
    for (int d = wanted.length - 1; d >= 0 && sum <= limit; d--) {
      int difference = stored[first + d] - wanted[d];
      sum += difference * difference;
    }
    return (long) sum << Integer.SIZE | index;
  }
}
