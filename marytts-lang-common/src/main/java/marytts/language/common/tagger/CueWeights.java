package marytts.language.common.tagger;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SortedMap;
import marytts.language.common.internal.words.SortedHashes;

/**
 * The weights that are not zero, in flat arrays that load with a few bulk copies.
 *
 * @param keys the cue of each weight, in ascending order; a cue is repeated for each of its tags
 */
record CueWeights(int[] keys, byte[] tags, byte[] weights) {
  /** Rounds each cue's weights by tag, which must lie within the range of a byte. */
  static CueWeights round(SortedMap<Integer, float[]> weightsByCue, int tagCount) {
    int capacity = weightsByCue.size() * tagCount;
    CueWeights all = new CueWeights(new int[capacity], new byte[capacity], new byte[capacity]);
    int count = 0;
    for (var cue : weightsByCue.entrySet()) {
      for (int tag = 0; tag < tagCount; tag++) {
        all.keys[count] = cue.getKey();
        all.tags[count] = (byte) tag;
        all.weights[count] = (byte) Math.round(cue.getValue()[tag]);
        count += all.weights[count] == 0 ? 0 : 1;
      }
    }
    return new CueWeights(
        Arrays.copyOf(all.keys, count),
        Arrays.copyOf(all.tags, count),
        Arrays.copyOf(all.weights, count));
  }

  static CueWeights read(ByteBuffer in) {
    int count = in.remaining() < Integer.BYTES ? -1 : in.getInt();
    if (count < 0 || count * (Integer.BYTES + 2L) != in.remaining()) {
      throw new IllegalArgumentException("the tagger model is damaged: its size is wrong");
    }
    CueWeights read = new CueWeights(new int[count], new byte[count], new byte[count]);
    in.asIntBuffer().get(read.keys);
    in.position(in.position() + count * Integer.BYTES).get(read.tags).get(read.weights);
    return read;
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(keys.length);
    for (int key : keys) {
      out.writeInt(key);
    }
    out.write(tags);
    out.write(weights);
  }

  /** Adds one cue's weights to the score of each tag. */
  void addTo(float[] scores, int key) {
    for (int i = SortedHashes.firstAtLeast(keys, key); i < keys.length && keys[i] == key; i++) {
      scores[Byte.toUnsignedInt(tags[i])] += weights[i];
    }
  }
}
