package marytts.language.es.internal.normalise;

import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as it is written, with its separators taken apart.
 *
 * @param whole the digits before any decimals
 * @param mark the name of the decimal mark, or ""
 * @param decimals the digits after it, or ""
 */
record Amount(String whole, String mark, String decimals) {
  /** A whole number. Dots or spaces may part its thousands, and so may commas, the English way. */
  static final String WHOLE =
      "(?:[1-9]\\d{0,2}(?:(?:\\.\\d{3})+|(?: \\d{3})+|(?:,\\d{3}){2,}|,\\d{3}(?=\\.\\d))(?!\\d)"
          + "|\\d+)";

  /** A whole number and any decimals. Many Spaniards write them after an apostrophe: 3'5. */
  static final String ANY = "(?:(?>" + WHOLE + ")(?:[,.']\\d++)?+)";

  private static final Pattern PARTS = Pattern.compile("((?>" + WHOLE + "))(?:([,.'])(\\d+))?");
  private static final int MOST_DECIMALS_AS_A_NUMBER = 3;

  /** Takes apart text that fits {@link #ANY}. */
  static Amount parse(String text) {
    Matcher parts = PARTS.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("'" + text + "' is no amount");
    }
    String whole = parts.group(1).replace(".", "").replace(",", "").replace(" ", "");
    return parts.group(2) == null
        ? new Amount(whole, "", "")
        : new Amount(whole, parts.group(2).equals(".") ? "punto" : "coma", parts.group(3));
  }

  /** Whether a noun after it is singular. */
  boolean isOne() {
    return decimals.isEmpty() && (whole.equals("1") || whole.equals("01"));
  }

  /** The words. A masculine noun shortens only a whole number: uno coma cinco litros. */
  String read(Form form) {
    if (decimals.isEmpty()) {
      return Cardinals.of(whole, form);
    }
    Form agreeing = form == Form.FEMININE ? form : Form.ALONE;
    return Cardinals.of(whole, agreeing) + " " + mark + " " + readDecimals(agreeing);
  }

  /** Up to three decimals are one number, and more go in pairs: tres coma catorce dieciséis. */
  private String readDecimals(Form form) {
    if (decimals.length() <= MOST_DECIMALS_AS_A_NUMBER) {
      return Cardinals.withZeros(decimals, decimals.length() < 3 ? form : Form.ALONE);
    }
    StringJoiner pairs = new StringJoiner(" ");
    for (int i = 0; i < decimals.length(); i += 2) {
      String pair = decimals.substring(i, Math.min(decimals.length(), i + 2));
      pairs.add(Cardinals.withZeros(pair, Form.ALONE));
    }
    return pairs.toString();
  }
}
