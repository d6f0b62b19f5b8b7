package marytts.language.vi.internal.normalise;

/**
 * A written number.
 *
 * @param whole its digits before the decimal mark, without grouping
 * @param mark the word for its decimal mark
 * @param decimals its digits after that mark, or ""
 */
record Amount(String whole, String mark, String decimals) {
  /** 1.234.567,5 and 1,234,567.5; thousands parted by spaces; 1234,5 and 1234.5. */
  static final String PATTERN =
      "(?:[1-9]\\d{0,2}(?:(?:\\.\\d{3})++(?:,\\d++)?|(?:,\\d{3}){2,}+(?:\\.\\d++)?|,\\d{3}\\.\\d++"
          + "|(?: \\d{3})* 000)(?!\\d)|\\d++(?:[.,]\\d++)?)";

  /**
   * Reads text that fits the {@link #PATTERN}.
   *
   * @param wholeOnly whether its unit has no thousandths, so that 50,000 is fifty thousand
   */
  static Amount parse(String text, boolean wholeOnly) {
    int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    if (last < 0 || groupsThousands(text, last, wholeOnly)) {
      return new Amount(digitsOf(text), "", "");
    }
    String mark = text.charAt(last) == ',' ? "phẩy" : "chấm";
    return new Amount(digitsOf(text.substring(0, last)), mark, text.substring(last + 1));
  }

  private static boolean groupsThousands(String text, int last, boolean wholeOnly) {
    char mark = text.charAt(last);
    if (text.indexOf(mark) < last) {
      return true;
    }
    boolean shape = last <= 3 && text.length() - last == 4 && text.charAt(0) != '0';
    return shape && (mark == '.' || wholeOnly);
  }

  private static String digitsOf(String text) {
    return text.replace(".", "").replace(",", "").replace(" ", "");
  }

  /** This amount as one of a measure, where a decimal point is said like the comma. */
  Amount measured() {
    return new Amount(whole, "phẩy", decimals);
  }

  String words() {
    if (decimals.isEmpty()) {
      return Numbers.cardinal(whole);
    }
    // With a point, 3.12 is as often a version or a section as a decimal.
    boolean numbered = mark.equals("chấm") && decimals.length() <= 2;
    return String.join(
        " ",
        Numbers.cardinal(whole),
        mark,
        numbered ? Numbers.code(decimals) : Numbers.digits(decimals));
  }
}
