package marytts.language.vi.internal.normalise;

import java.util.List;
import java.util.StringJoiner;
import marytts.language.common.internal.rules.Digits;
import marytts.language.vi.internal.lexicon.Letters;

/** Spells numbers with the Hanoi words: linh, nghìn, mốt, lăm, tư and không trăm. */
public final class Numbers {
  /** Longer numbers are codes, and are read digit by digit. */
  static final int MAX_DIGITS = 18;

  /** The words that end a group of three digits. */
  public static final List<String> SCALES = List.of("nghìn", "triệu", "tỷ");

  private static final Digits DIGITS = Letters.DIGITS;
  private static final long BILLION = 1_000_000_000;

  private Numbers() {}

  /** Each digit of a text by itself. Other characters are left out. */
  static String digits(String text) {
    return DIGITS.each(text);
  }

  /** The cardinal of a run of digits of any length. */
  public static String cardinal(String digits) {
    return digits.length() > MAX_DIGITS ? digits(digits) : cardinal(Long.parseLong(digits));
  }

  /** The cardinal of a number that is not negative. */
  public static String cardinal(long number) {
    if (number == 0) {
      return DIGITS.name(0);
    }
    StringJoiner words = new StringJoiner(" ");
    if (number >= BILLION) {
      words.add(cardinal(number / BILLION)).add("tỷ");
    }
    addGroup(number / 1_000_000 % 1000, "triệu", words);
    addGroup(number / 1000 % 1000, "nghìn", words);
    addGroup(number % 1000, "", words);
    return words.toString();
  }

  /** The number as it follows thứ or hạng. */
  static String ordinal(String digits) {
    String cardinal = cardinal(digits);
    return cardinal.equals("một") ? "nhất" : withTu(cardinal);
  }

  /** The number as it follows tháng or phần, where four is tư. */
  static String withTu(String cardinal) {
    return cardinal.equals("bốn") ? "tư" : cardinal;
  }

  /** A number in a code, where zeros in front count and long numbers are not amounts. */
  static String code(String digits) {
    return DIGITS.code(digits, Numbers::cardinal);
  }

  private static void addGroup(long group, String scale, StringJoiner words) {
    if (group == 0) {
      return;
    }
    int tens = (int) (group / 10 % 10);
    int units = (int) (group % 10);
    boolean hundreds = group >= 100 || words.length() > 0;
    if (hundreds) {
      words.add(DIGITS.name((int) (group / 100))).add("trăm");
    }
    if (tens > 0) {
      words.add(tens == 1 ? "mười" : DIGITS.name(tens) + " mươi");
    } else if (units > 0 && hundreds) {
      words.add("linh");
    }
    if (units > 0) {
      words.add(unitsAfter(tens, units));
    }
    if (!scale.isEmpty()) {
      words.add(scale);
    }
  }

  private static String unitsAfter(int tens, int units) {
    return switch (units) {
      case 1 -> tens > 1 ? "mốt" : "một";
      case 4 -> tens > 1 ? "tư" : "bốn";
      case 5 -> tens > 0 ? "lăm" : "năm";
      default -> DIGITS.name(units);
    };
  }
}
