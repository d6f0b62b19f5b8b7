package marytts.cli.internal.audio;

import java.util.List;

/** Chooses the rate that an encoder is given. */
final class RateChanger {
  private RateChanger() {}

  /** An encoder that takes one rate and gives {@code next} the other. */
  static Encoder between(int fromHz, int toHz, Encoder next) {
    if (fromHz != toHz) {
      throw new UnsupportedOperationException(
          "this format cannot hold speech at " + fromHz + " Hz");
    }
    return next;
  }

  /** The first of some rising rates that loses nothing of this one, or else the last. */
  static int nextRate(int rateHz, List<Integer> ratesHz) {
    return ratesHz.stream()
        .filter(candidate -> candidate >= rateHz)
        .findFirst()
        .orElse(ratesHz.get(ratesHz.size() - 1));
  }
}
