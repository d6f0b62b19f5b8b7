package marytts.voicebuilder.internal;

import java.util.stream.DoubleStream;

/** Order statistics. */
public final class Quantiles {
  private Quantiles() {}

  /** The value below which a share of the values lie, or NaN if there are none. */
  public static double of(DoubleStream values, double share) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : sorted[Math.min(sorted.length - 1, (int) (share * sorted.length))];
  }

  /** The middle value, or NaN if there are none. */
  public static double median(DoubleStream values) {
    return of(values, 0.5);
  }
}
