package marytts.voicebuilder.internal.network;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import marytts.hsmm.internal.network.Layer;
import marytts.hsmm.internal.network.ProsodyNetwork.Table;
import marytts.hsmm.label.Factor;
import marytts.hsmm.label.Factor.Kind;

/**
 * The rows that one cue adds to the first layer. A count has rows at a few knots only, and takes
 * the straight line between them, so that 11 syllables teach something about 12.
 */
final class CueWeights {
  /** As indices of values: "does not apply", and then 0, 1, 2, 3, 5, 8, 13, 21 and 40. */
  private static final int[] KNOTS = {0, 1, 2, 3, 4, 6, 9, 14, 22, 41};

  private static final double FIRST_REACH = 0.08;

  final Weights weights;
  private final int cue;
  private final int[] rowBelow;
  private final float[] shareOfRowAbove;
  private final boolean[] seen;

  CueWeights(int cue, Factor factor, int width, SplittableRandom random) {
    this.cue = cue;
    int values = factor.values().size();
    boolean ordered = factor.kind() == Kind.COUNT || factor.kind() == Kind.SCALE;
    int[] knots =
        IntStream.range(0, values)
            .filter(v -> !ordered || v == values - 1 || Arrays.binarySearch(KNOTS, v) >= 0)
            .toArray();
    rowBelow = new int[values];
    shareOfRowAbove = new float[values];
    for (int row = 0; row < knots.length; row++) {
      int next = row + 1 < knots.length ? knots[row + 1] : values;
      for (int value = knots[row]; value < next; value++) {
        rowBelow[value] = row;
        shareOfRowAbove[value] = (float) (value - knots[row]) / (next - knots[row]);
      }
    }
    seen = new boolean[knots.length];
    weights = new Weights(knots.length, width, FIRST_REACH, random);
  }

  private int valueIn(short[] cues) {
    return Math.min(cues[cue], rowBelow.length - 1);
  }

  /** Adds a multiple of the row for a phone's value. */
  void addTo(float[] sum, short[] cues, float scale) {
    addValue(sum, valueIn(cues), scale);
  }

  private void addValue(float[] sum, int value, float scale) {
    float above = shareOfRowAbove[value];
    Layer.addScaled(weights.values[rowBelow[value]], scale * (1 - above), sum);
    if (above > 0) {
      Layer.addScaled(weights.values[rowBelow[value] + 1], scale * above, sum);
    }
  }

  /** Takes in the gradient of the sum that {@link #addTo} added to. */
  void learn(float[] gradient, short[] cues, float scale) {
    int value = valueIn(cues);
    float above = shareOfRowAbove[value];
    seen[rowBelow[value]] = true;
    Layer.addScaled(gradient, scale * (1 - above), weights.gradients[rowBelow[value]]);
    if (above > 0) {
      Layer.addScaled(gradient, scale * above, weights.gradients[rowBelow[value] + 1]);
    }
  }

  /** A row for every value. One that training never met says nothing, as if it were left out. */
  Table table() {
    float[][] rows = new float[rowBelow.length][weights.values[0].length];
    for (int value = 0; value < rows.length; value++) {
      if (seen[rowBelow[value]]) {
        addValue(rows[value], value, 1);
      }
    }
    return new Table(cue, rows);
  }
}
