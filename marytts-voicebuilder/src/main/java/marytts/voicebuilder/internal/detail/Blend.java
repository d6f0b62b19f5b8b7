package marytts.voicebuilder.internal.detail;

import java.util.Arrays;
import java.util.List;
import marytts.hsmm.internal.detail.Stretch;
import marytts.hsmm.internal.detail.Surroundings;
import marytts.hsmm.internal.detail.Unit;

/**
 * A unit in the making: the mean detail of a few like half-phones. What they share is the speaker's
 * way with these surroundings; what one alone has, such as a click, fades.
 */
final class Blend {
  private final float[] key;
  private final int[] stateFrames;
  private final double[][] sum;
  private int members;

  Blend(List<Sample> group, int coefficients) {
    key = Surroundings.centre(group.stream().map(Sample::key).toList());
    stateFrames = new int[group.get(0).stateFrames().length];
    Arrays.setAll(stateFrames, state -> meanFrames(group, state));
    sum = new double[Arrays.stream(stateFrames).sum()][coefficients];
  }

  private static int meanFrames(List<Sample> group, int state) {
    double mean = group.stream().mapToInt(s -> s.stateFrames()[state]).average().orElseThrow();
    return (int) Math.min(Unit.LONGEST_STATE_FRAMES, Math.round(mean));
  }

  /** Takes in a member, given the detail of its whole utterance. */
  void add(Sample member, float[][] detail) {
    int end = member.firstFrame() + Arrays.stream(member.stateFrames()).sum();
    float[][] rows = Arrays.copyOfRange(detail, member.firstFrame(), end);
    Stretch.add(rows, member.stateFrames(), stateFrames, sum, 0);
    members++;
  }

  Unit finish() {
    float[][] rows = new float[sum.length][sum[0].length];
    for (int t = 0; t < rows.length; t++) {
      for (int m = 0; m < rows[t].length; m++) {
        rows[t][m] = (float) (sum[t][m] / members);
      }
    }
    return new Unit(key, stateFrames, rows);
  }
}
