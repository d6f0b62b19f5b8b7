package marytts.hsmm.prosody;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.hsmm.internal.signal.Polyline;

/** What one {@code prosody} element of SSML or MaryXML asks for. Labels mean what the host's do. */
public final class Prosody {
  private static final Map<String, String> RATES =
      Map.of(
          "x-slow", "-40%", "slow", "-20%", "medium", "+0%", "default", "+0%", "fast", "+50%",
          "x-fast", "+70%");
  private static final Map<String, String> PITCHES =
      Map.of(
          "x-low", "-40%", "low", "-20%", "medium", "+0%", "default", "+0%", "high", "+50%",
          "x-high", "+80%");
  private static final Map<String, String> VOLUMES =
      Map.of(
          "silent", "0", "x-soft", "15", "soft", "30", "medium", "50", "default", "50", "loud",
          "75", "x-loud", "100");

  /** The voice's own level on the host's volume scale of 0 to 100. */
  private static final double NORMAL_VOLUME = 50;

  private static final String PITCH_UNITS = "%|Hz|st|";
  private static final Pattern CONTOUR_POINT =
      Pattern.compile("\\G\\s*+\\(\\s*+(\\d{1,3}(?:\\.\\d+)?)%?\\s*+,([^()]++)\\)\\s*+");

  /** Changes nothing. */
  public static final Prosody NONE = parse(attribute -> "");

  private final Amount rate;
  private final Amount pitch;
  private final Amount range;
  private final Amount volume;
  private final Map<Double, Amount> contourByPercent = new TreeMap<>();

  private Prosody(UnaryOperator<String> attributes) {
    rate = amount(attributes, "rate", RATES, "%|");
    pitch = amount(attributes, "pitch", PITCHES, PITCH_UNITS);
    range = amount(attributes, "range", PITCHES, PITCH_UNITS);
    volume = amount(attributes, "volume", VOLUMES, "%|dB|");
    String contour = attributes.apply("contour").strip();
    int end = 0;
    for (Matcher point = CONTOUR_POINT.matcher(contour); point.find(); end = point.end()) {
      contourByPercent.put(
          Double.valueOf(point.group(1)),
          Amount.parse("contour", point.group(2), PITCHES, PITCH_UNITS));
    }
    if (end < contour.length()) {
      throw new IllegalArgumentException("'" + contour + "' is not a value for contour");
    }
  }

  /**
   * Reads {@code rate}, {@code pitch}, {@code range}, {@code contour} and {@code volume}.
   *
   * @param attributes gives the value of each, or "" if there is none
   */
  public static Prosody parse(UnaryOperator<String> attributes) {
    return new Prosody(attributes);
  }

  private static Amount amount(
      UnaryOperator<String> attributes, String name, Map<String, String> labels, String units) {
    String text = attributes.apply(name);
    return Amount.parse(name, text.isBlank() ? "+0%" : text, labels, units);
  }

  /** Whether the rate lies within the bounds to which every rate is held. */
  public boolean hasReachableRate() {
    return rate.factor() >= Timing.MIN_RATE && rate.factor() <= Timing.MAX_RATE;
  }

  double rateFactor() {
    return rate.factor();
  }

  /** The gain inside the element, given that around it. */
  double gain(double outer) {
    if (volume.unit().isEmpty()) {
      return (volume.signed() ? outer : 0) + volume.value() / NORMAL_VOLUME;
    }
    return outer * volume.factor();
  }

  /** Changes the voiced frames of a stretch. */
  void bend(F0Span span) {
    if (!range.isHertz()) {
      span.scaleRange(range.factor());
    } else if (span.rangeHz() > 0) {
      span.scaleRange((range.signed() ? 1 : 0) + range.value() / span.rangeHz());
    }
    if (pitch.isHertz() && pitch.signed()) {
      span.add(pitch.value());
    } else {
      span.multiply(ratio(pitch, span.meanHz()));
    }
    if (!contourByPercent.isEmpty()) {
      double meanHz = span.meanHz();
      TreeMap<Double, Double> ratios = new TreeMap<>();
      contourByPercent.forEach((percent, target) -> ratios.put(percent, ratio(target, meanHz)));
      span.multiply(new Polyline(ratios));
    }
  }

  private static double ratio(Amount pitch, double meanHz) {
    return pitch.isHertz() ? (pitch.signed() ? 1 : 0) + pitch.value() / meanHz : pitch.factor();
  }
}
