package marytts.voicebuilder.pitchmark;

import java.util.ArrayList;
import java.util.List;

/**
 * Split, combine, merge: makes one sequence of the marks that were found from both ends of a gap.
 *
 * <p>A mark is the less reliable the later it was found. So both sequences are split where they
 * agree best, and each gives the part nearest to its own anchors.
 */
final class MarkMerger {
  private static final int ANCHORS = 2;

  private MarkMerger() {}

  /**
   * Both lists are in rising order: {@code forward} starts with two anchors or more, and {@code
   * backward} ends with as many.
   */
  static List<Integer> combine(
      List<Integer> forward, List<Integer> backward, double minPeriodRatio) {
    double split = centreOfClosestPair(forward, backward);
    List<Integer> left = new ArrayList<>(forward);
    while (left.size() > ANCHORS && left.get(left.size() - 1) > split) {
      left.remove(left.size() - 1);
    }
    List<Integer> right = new ArrayList<>(backward);
    while (right.size() > ANCHORS && right.get(0) < split) {
      right.remove(0);
    }
    int last = left.get(left.size() - 1);
    int first = right.get(0);
    int neighbour = Math.min(last - left.get(left.size() - 2), right.get(1) - first);
    if (first - last < minPeriodRatio * neighbour) {
      left.set(left.size() - 1, (first + last) / 2);
      right.remove(0);
    }
    left.addAll(right);
    return left;
  }

  private static double centreOfClosestPair(List<Integer> forward, List<Integer> backward) {
    int closest = Integer.MAX_VALUE;
    double centre = 0;
    for (int a : forward.subList(1, forward.size())) {
      for (int b : backward.subList(0, backward.size() - 1)) {
        if (Math.abs(a - b) < closest) {
          closest = Math.abs(a - b);
          centre = (a + b) / 2.0;
        }
      }
    }
    return centre;
  }
}
