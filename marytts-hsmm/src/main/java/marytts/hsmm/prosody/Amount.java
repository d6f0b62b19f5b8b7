package marytts.hsmm.prosody;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A value of a prosody attribute, such as {@code +20%}, {@code 120Hz} or {@code 1.5}.
 *
 * @param signed whether it was written with a sign, which makes it a change
 */
record Amount(double value, boolean signed, String unit) {
  private static final Pattern SYNTAX =
      Pattern.compile("([+-]?)(\\d{1,12}(?:\\.\\d*)?|\\.\\d+) ?(%|Hz|st|dB|)");

  /**
   * Reads a number or a label.
   *
   * @param labels the amount that each label stands for
   * @param units those that the attribute takes, as a regular expression
   */
  static Amount parse(String attribute, String text, Map<String, String> labels, String units) {
    Matcher parts = SYNTAX.matcher(labels.getOrDefault(text.strip(), text.strip()));
    if (!parts.matches() || !parts.group(3).matches(units)) {
      throw new IllegalArgumentException("'" + text + "' is not a value for " + attribute);
    }
    return new Amount(
        Double.parseDouble(parts.group(1) + parts.group(2)),
        !parts.group(1).isEmpty(),
        parts.group(3));
  }

  /** The ratio that it stands for: {@code +50%}, {@code 150%} and {@code 1.5} are the same. */
  double factor() {
    return switch (unit) {
      case "%" -> Math.max(0, (signed ? 1 : 0) + value / 100);
      case "st" -> Math.pow(2, within(value, -120, 120) / 12);
      case "dB" -> Math.pow(10, within(value, -200, 200) / 20);
      default -> Math.max(0, (signed ? 1 : 0) + value);
    };
  }

  /**
   * Whether it is in hertz. A bare number is, unless it is too small to be anything but a ratio.
   */
  boolean isHertz() {
    return unit.equals("Hz") || unit.isEmpty() && (signed || value >= 10);
  }

  static double within(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
