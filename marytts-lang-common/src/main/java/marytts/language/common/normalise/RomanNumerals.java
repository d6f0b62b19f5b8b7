package marytts.language.common.normalise;

import java.util.Locale;
import java.util.OptionalInt;

/** Reads Roman numerals from I to MMMCMXCIX in their standard spelling. */
public final class RomanNumerals {
  private static final String[][] DIGITS_BY_PLACE = {
    {"M", "MM", "MMM"},
    {"C", "CC", "CCC", "CD", "D", "DC", "DCC", "DCCC", "CM"},
    {"X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC"},
    {"I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"}
  };

  private RomanNumerals() {}

  /** The value of a numeral in either case; empty for other text, such as {@code IIII}. */
  public static OptionalInt value(String text) {
    String numeral = text.toUpperCase(Locale.ROOT);
    int value = 0;
    int position = 0;
    for (String[] digits : DIGITS_BY_PLACE) {
      // From nine down, so that a digit is tried before those it begins with.
      int digit = digits.length;
      while (digit > 0 && !numeral.startsWith(digits[digit - 1], position)) {
        digit--;
      }
      position += digit > 0 ? digits[digit - 1].length() : 0;
      value = 10 * value + digit;
    }
    return value > 0 && position == numeral.length() ? OptionalInt.of(value) : OptionalInt.empty();
  }
}
