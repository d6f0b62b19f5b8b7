package marytts.voicebuilder.internal.detail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import marytts.hsmm.internal.detail.Surroundings;

/**
 * Parts items into groups of like size whose keys are near each other, by cutting again and again
 * across the direction in which the keys spread most.
 */
final class Bisection<T> {
  private static final int POWER_ITERATIONS = 4;

  private final Function<T, float[]> keyOf;
  private final List<List<T>> groups = new ArrayList<>();

  private Bisection(Function<T, float[]> keyOf) {
    this.keyOf = keyOf;
  }

  /** So many groups, no more than there are items, with like groups next to each other. */
  static <T> List<List<T>> groups(List<T> items, Function<T, float[]> keyOf, int count) {
    Bisection<T> bisection = new Bisection<>(keyOf);
    bisection.cut(items, count);
    return bisection.groups;
  }

  private void cut(List<T> items, int count) {
    if (count == 1) {
      groups.add(items);
      return;
    }
    List<float[]> keys = items.stream().map(keyOf).toList();
    float[] centre = Surroundings.centre(keys);
    List<double[]> offsets = keys.stream().map(key -> offset(key, centre)).toList();
    double[] axis = principalAxis(offsets);
    double[] places = offsets.stream().mapToDouble(offset -> dot(offset, axis)).toArray();
    List<T> sorted =
        IntStream.range(0, places.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> places[i]))
            .map(items::get)
            .toList();
    int lower = (int) ((long) items.size() * (count / 2) / count);
    cut(sorted.subList(0, lower), count / 2);
    cut(sorted.subList(lower, sorted.size()), count - count / 2);
  }

  private static double[] principalAxis(List<double[]> offsets) {
    double[] axis = offsets.stream().max(Comparator.comparingDouble(o -> dot(o, o))).orElseThrow();
    for (int i = 0; i < POWER_ITERATIONS; i++) {
      double[] next = new double[axis.length];
      for (double[] offset : offsets) {
        double along = dot(offset, axis);
        for (int d = 0; d < next.length; d++) {
          next[d] += along * offset[d];
        }
      }
      axis = next;
    }
    return axis;
  }

  private static double[] offset(float[] key, float[] centre) {
    double[] offset = new double[key.length];
    Arrays.setAll(offset, d -> key[d] - centre[d]);
    return offset;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int d = 0; d < a.length; d++) {
      sum += a[d] * b[d];
    }
    return sum;
  }
}
