package marytts.language.common.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Reads numbers that count nothing, such as telephones and codes, in a language's digit names. */
public final class Digits {
  /** A listener can hold this many digits; a longer run is cut. */
  private static final int LONGEST_GROUP = 5;

  /** A number in a name or an address with more digits than a year is no amount. */
  private static final int LONGEST_NUMBER = 4;

  private static final Pattern NO_DIGITS = Pattern.compile("\\D+");

  private final List<String> names;

  /** Takes the names of 0 to 9, parted by spaces. */
  public Digits(String names) {
    this.names = List.of(names.split(" "));
    if (this.names.size() != 10) {
      throw new IllegalArgumentException("expected the names of ten digits: " + names);
    }
  }

  /** The name of one digit. */
  public String name(int digit) {
    return names.get(digit);
  }

  /** Each digit of the text by itself. Other characters are left out. */
  public String each(String text) {
    StringJoiner words = new StringJoiner(" ");
    text.chars().filter(c -> c >= '0' && c <= '9').forEach(c -> words.add(name(c - '0')));
    return words.toString();
  }

  /** A number inside a code: a short one as a cardinal, unless it has a zero in front. */
  public String code(String digits, UnaryOperator<String> cardinal) {
    return digits.startsWith("0") || digits.length() > LONGEST_NUMBER
        ? each(digits)
        : cardinal.apply(digits);
  }

  /** Digit by digit, with a pause between the {@link #groupsOf groups}. */
  public String grouped(String text) {
    return grouped(text, this::each);
  }

  /** The {@link #groupsOf groups}, each read by the caller, with a pause between them. */
  public static String grouped(String text, UnaryOperator<String> readGroup) {
    return String.join(" , ", groupsOf(text).stream().map(readGroup).toList());
  }

  /** The runs of digits that the writer made, with long ones cut into threes and fours. */
  public static List<String> groupsOf(String text) {
    List<String> groups = new ArrayList<>();
    for (String run : NO_DIGITS.split(text)) {
      int start = 0;
      while (run.length() - start > LONGEST_GROUP) {
        int length = (run.length() - start) % 4 == 0 ? 4 : 3;
        groups.add(run.substring(start, start + length));
        start += length;
      }
      if (start < run.length()) {
        groups.add(run.substring(start));
      }
    }
    return groups;
  }
}
