package marytts.language.common.host;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date that came with its format, in the order in which our languages read dates.
 *
 * @param fields which of d, m and y it has, in that order
 * @param text their values, parted by slashes
 */
record StatedDate(String fields, String text) {
  private static final Pattern SEPARATOR = Pattern.compile("[-/. ]");
  private static final Pattern FIELD = Pattern.compile("d+|m+|y+");
  private static final Pattern FORMAT =
      Pattern.compile("[dmy]{1,8}|[dmy]{1,4}(?:\\W[dmy]{1,4}){1,2}");
  private static final Pattern VALUES = Pattern.compile("[\\d?]+(?:[-/. ][\\d?]+){0,2}");

  /** As in POSIX, a year of two digits lies between 1969 and 2068. */
  private static final int FIRST_YEAR_OF_LAST_CENTURY = 69;

  /**
   * Reads digits in a format such as {@code mdy}, {@code yyyymmdd} or {@code dd/MM/yy}, with or
   * without separators. Question marks leave a field out. Empty if the text does not fit.
   */
  static Optional<StatedDate> read(String format, String text) {
    String pattern = format.strip().toLowerCase(Locale.ROOT);
    if (!FORMAT.matcher(pattern).matches() || !VALUES.matcher(text).matches()) {
      return Optional.empty();
    }
    StringBuilder letters = new StringBuilder();
    for (Matcher field = FIELD.matcher(pattern); field.find(); ) {
      letters.append(pattern.charAt(field.start()));
    }
    String order = letters.toString();
    List<String> values = List.of(SEPARATOR.split(text));
    if (values.size() == 1 && order.length() > 1) {
      values = cut(text, order);
    }
    if (values.size() != order.length() || order.chars().distinct().count() < order.length()) {
      return Optional.empty();
    }
    return inUsualOrder(order, values);
  }

  /** Days and months have two digits, and the year has the two or four that are left. */
  private static List<String> cut(String digits, String order) {
    int yearDigits = digits.length() - 2 * order.replace("y", "").length();
    if (order.contains("y") ? yearDigits != 2 && yearDigits != 4 : yearDigits != 0) {
      return List.of();
    }
    List<String> values = new ArrayList<>();
    int at = 0;
    for (char field : order.toCharArray()) {
      int width = field == 'y' ? yearDigits : 2;
      values.add(digits.substring(at, at + width));
      at += width;
    }
    return values;
  }

  private static Optional<StatedDate> inUsualOrder(String order, List<String> values) {
    StringBuilder fields = new StringBuilder();
    StringJoiner text = new StringJoiner("/");
    for (char field : "dmy".toCharArray()) {
      String value = order.indexOf(field) < 0 ? "?" : values.get(order.indexOf(field));
      if (value.replace("?", "").isEmpty()) {
        continue;
      } else if (!isValid(field, value)) {
        return Optional.empty();
      }
      // Beside a month alone, two digits would be taken for a day.
      text.add(field == 'y' && fields.length() == 1 ? withCentury(value) : value);
      fields.append(field);
    }
    String found = fields.toString();
    return found.isEmpty() || found.equals("dy")
        ? Optional.empty()
        : Optional.of(new StatedDate(found, text.toString()));
  }

  private static boolean isValid(char field, String value) {
    if (value.length() > 4 || value.contains("?")) {
      return false;
    }
    int number = Integer.parseInt(value);
    return field == 'y' || number >= 1 && number <= (field == 'd' ? 31 : 12);
  }

  private static String withCentury(String year) {
    String century = Integer.parseInt(year) < FIRST_YEAR_OF_LAST_CENTURY ? "20" : "19";
    return year.length() == 2 ? century + year : year;
  }

  /** The text for a language to read: a month alone is its name, and a day alone its number. */
  String wording(Locale locale) {
    return switch (fields) {
      case "m" -> Month.of(Integer.parseInt(text)).getDisplayName(TextStyle.FULL, locale);
      case "d" -> Integer.toString(Integer.parseInt(text));
      default -> text;
    };
  }
}
