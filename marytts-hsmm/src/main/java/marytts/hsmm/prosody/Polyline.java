package marytts.hsmm.prosody;

import java.util.Map;
import java.util.NavigableMap;

/** Straight lines between points, level before the first and after the last. */
record Polyline(NavigableMap<Double, Double> points) {
  double at(double x) {
    Map.Entry<Double, Double> left = points.floorEntry(x);
    Map.Entry<Double, Double> right = points.higherEntry(x);
    if (left == null || right == null) {
      return (left == null ? right : left).getValue();
    }
    double share = (x - left.getKey()) / (right.getKey() - left.getKey());
    return left.getValue() + share * (right.getValue() - left.getValue());
  }
}
