package marytts.benchmark;

import java.util.Arrays;
import java.util.Locale;

/** The mean of some measurements, and their standard deviation. */
record Estimate(double mean, double deviation) {
  static Estimate of(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return new Estimate(mean, Math.sqrt(squares / (values.length - 1)));
  }

  String format(int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f ± %." + decimals + "f", mean, deviation);
  }
}
