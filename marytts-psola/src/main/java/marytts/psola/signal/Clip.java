package marytts.psola.signal;

import java.util.Arrays;

/**
 * A stretch of a recording with its pitch marks. The arrays are shared and never changed.
 *
 * @param marks at least two, in rising order, in samples and their fractions
 * @param voiced for each mark, whether it is the peak of a period or only divides noise
 */
public record Clip(short[] samples, float[] marks, boolean[] voiced) {
  /** The index of the mark that is nearest to an instant. */
  public int nearestMark(double sample) {
    int found = Arrays.binarySearch(marks, (float) sample);
    int next = Math.max(1, Math.min(marks.length - 1, found >= 0 ? found : -found - 1));
    return sample - marks[next - 1] < marks[next] - sample ? next - 1 : next;
  }

  /**
   * The same without the outermost marks, whose grains are cut off in the middle and would click.
   */
  int nearestGrain(double sample) {
    return Math.max(1, Math.min(marks.length - 2, nearestMark(sample)));
  }

  double periodBefore(int mark) {
    return periodAfter(Math.max(0, mark - 1));
  }

  double periodAfter(int mark) {
    int next = Math.min(marks.length - 1, mark + 1);
    return marks[next] - marks[next - 1];
  }
}
