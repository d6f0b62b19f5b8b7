package marytts.hsmm.internal.signal;

import java.util.List;
import java.util.NavigableMap;

/** Straight lines between corners, level before the first and after the last. */
public final class Polyline {
  private final Corner[] corners;

  /** A point that the line goes through. Two at one {@code x} make a step. */
  public record Corner(double x, double y) {}

  /** A line through at least one corner, in the order of {@code x}. */
  public Polyline(List<Corner> corners) {
    this.corners = corners.toArray(Corner[]::new);
  }

  /** A line through at least one value of {@code y}, by {@code x}. */
  public Polyline(NavigableMap<Double, Double> points) {
    this(points.entrySet().stream().map(at -> new Corner(at.getKey(), at.getValue())).toList());
  }

  /** The height of the line. */
  public double at(double x) {
    int low = 0;
    int high = corners.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (corners[middle].x <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    if (low == 0 || low == corners.length) {
      return corners[Math.max(0, low - 1)].y;
    }
    Corner left = corners[low - 1];
    Corner right = corners[low];
    return left.y + (x - left.x) / (right.x - left.x) * (right.y - left.y);
  }
}
