package marytts.language.common.internal.accents;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The spellings that each bare word may stand for, and the weights of the cues that choose among
 * them, in flat arrays that load with a few bulk copies.
 *
 * @param patterns every {@linkplain Accents pattern} that a row uses
 * @param keys the hash of each row's bare word, or of a hyphen and an ending, in ascending order
 * @param rows each row's index among the patterns in its upper bits, and minus its log share below
 */
record AccentModel(List<String> patterns, int[] keys, int[] rows, byte[] weights) {
  static final int WEIGHT_COUNT = 1 << 17;

  /** Costs and weights are stored in these fractions of a nat. */
  static final double STEPS_PER_NAT = 24;

  static final int COST_BITS = 12;
  static final int LONGEST_ENDING = 8;
  static final int SHORTEST_ENDING = 3;
  static final int SHORTEST_STEM = 2;

  private static final String FORMAT = "marytts-accents 1";

  /**
   * One way to spell a word.
   *
   * @param logShare the logarithm of its share among the spellings of the same bare word
   */
  record Spelling(String pattern, double logShare) {
    boolean isBare() {
      return pattern.isEmpty();
    }
  }

  static AccentModel read(InputStream model, String name) throws IOException {
    DataInputStream in = new DataInputStream(model);
    if (model == null || !in.readUTF().equals(FORMAT)) {
      throw new IllegalStateException(name + " is missing or not in the format " + FORMAT);
    }
    List<String> patterns = List.of(in.readUTF().split(" ", -1));
    int count = in.readInt();
    ByteBuffer bytes = ByteBuffer.wrap(in.readAllBytes());
    if (bytes.remaining() != 2L * Integer.BYTES * count + WEIGHT_COUNT) {
      throw new IllegalStateException(name + " is damaged: its size is wrong");
    }
    AccentModel read =
        new AccentModel(patterns, new int[count], new int[count], new byte[WEIGHT_COUNT]);
    bytes.asIntBuffer().get(read.keys).get(read.rows);
    bytes.position(bytes.limit() - WEIGHT_COUNT).get(read.weights);
    return read;
  }

  void write(OutputStream model) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(2 * Integer.BYTES * keys.length);
    bytes.asIntBuffer().put(keys).put(rows);
    try (DataOutputStream out = new DataOutputStream(model)) {
      out.writeUTF(FORMAT);
      out.writeUTF(String.join(" ", patterns));
      out.writeInt(keys.length);
      out.write(bytes.array());
      out.write(weights);
    }
  }

  /** The listed spellings of a bare word in lower case, the commonest first. */
  List<Spelling> spellings(String bare) {
    return find(bare.hashCode(), bare);
  }

  /** The spelling that the longest known ending of an unlisted word suggests, if any does. */
  List<Spelling> guess(String bare) {
    for (int length = Math.min(LONGEST_ENDING, bare.length() - SHORTEST_STEM);
        length >= SHORTEST_ENDING;
        length--) {
      List<Spelling> found = find(endingOf(bare, length).hashCode(), bare);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  static String endingOf(String bare, int length) {
    return "-".concat(bare.substring(bare.length() - length));
  }

  private List<Spelling> find(int key, String bare) {
    int row = Arrays.binarySearch(keys, key);
    if (row < 0) {
      return List.of();
    }
    while (row > 0 && keys[row - 1] == key) {
      row--;
    }
    List<Spelling> found = new ArrayList<>();
    for (; row < keys.length && keys[row] == key; row++) {
      String pattern = patterns.get(rows[row] >> COST_BITS);
      // Another word may have the same hash.
      if (Accents.fits(pattern, bare)) {
        found.add(new Spelling(pattern, -(rows[row] & (1 << COST_BITS) - 1) / STEPS_PER_NAT));
      }
    }
    return found;
  }
}
