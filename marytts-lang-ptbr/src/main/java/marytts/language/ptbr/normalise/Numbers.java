package marytts.language.ptbr.normalise;

import java.util.Arrays;
import java.util.StringJoiner;
import marytts.language.common.internal.rules.Digits;
import marytts.language.ptbr.grammar.Gender;

/** Spells out numbers. */
final class Numbers {
  /** A whole number, with or without separators between its thousands. */
  static final String WHOLE =
      "(?:[1-9]\\d{0,2}(?:(?:\\.\\d{3})+|(?: \\d{3})+|(?:,\\d{3}){2,}|,\\d{3}(?=\\.\\d))(?!\\d)|\\d+)";

  /** A whole number with any decimals. */
  static final String AMOUNT = "(?:(?>" + WHOLE + ")(?:[,.]\\d++)?+)";

  private static final int MAX_CARDINAL_DIGITS = 18;
  private static final String[] SMALL =
      ("zero um dois três quatro cinco seis sete oito nove dez onze doze treze catorze quinze "
              + "dezesseis dezessete dezoito dezenove")
          .split(" ");
  private static final String[] TENS =
      "- - vinte trinta quarenta cinquenta sessenta setenta oitenta noventa".split(" ");
  private static final String[] HUNDREDS =
      "- cent duzent trezent quatrocent quinhent seiscent setecent oitocent novecent".split(" ");
  private static final String[] SCALES = "- - milh bilh trilh quatrilh".split(" ");
  private static final String[][] ORDINALS_BY_PLACE = {
    "centésim ducentésim trecentésim quadringentésim quingentésim sexcentésim septingentésim octingentésim noningentésim"
        .split(" "),
    "décim vigésim trigésim quadragésim quinquagésim sexagésim septuagésim octogésim nonagésim"
        .split(" "),
    "primeir segund terceir quart quint sext sétim oitav non".split(" ")
  };

  /** The digits by their names. */
  static final Digits DIGITS = new Digits(String.join(" ", Arrays.copyOf(SMALL, 10)));

  private Numbers() {}

  static String cardinal(long number) {
    return cardinal(number, Gender.MASCULINE);
  }

  /**
   * "E" comes before the last group of three digits only if that group is one word, or below 100.
   */
  static String cardinal(long number, Gender gender) {
    if (number == 0) {
      return SMALL[0];
    }
    StringJoiner words = new StringJoiner(" ");
    long unit = 1_000_000_000_000_000L;
    for (int scale = SCALES.length - 1; scale >= 0; scale--, unit /= 1000) {
      int group = (int) (number / unit % 1000);
      if (group > 0) {
        if (words.length() > 0 && number % unit == 0 && (group < 100 || group % 100 == 0)) {
          words.add("e");
        }
        words.add(scaled(group, scale, gender));
      }
    }
    return words.toString();
  }

  private static String scaled(int group, int scale, Gender gender) {
    return switch (scale) {
      case 0 -> belowThousand(group, gender);
      case 1 -> group == 1 ? "mil" : belowThousand(group, gender) + " mil";
      default ->
          belowThousand(group, Gender.MASCULINE)
              + " "
              + SCALES[scale]
              + (group == 1 ? "ão" : "ões");
    };
  }

  private static String belowThousand(int number, Gender gender) {
    boolean feminine = gender == Gender.FEMININE;
    if (number < SMALL.length) {
      return feminine && number == 1 ? "uma" : feminine && number == 2 ? "duas" : SMALL[number];
    }
    if (number == 100) {
      return "cem";
    }
    int rest = number % (number < 100 ? 10 : 100);
    String head =
        number < 100
            ? TENS[number / 10]
            : HUNDREDS[number / 100] + (number < 200 ? "o" : feminine ? "as" : "os");
    return rest == 0 ? head : head + " e " + belowThousand(rest, gender);
  }

  /** The ordinal of a number below a million, with an ending such as "o" or "as". */
  static String ordinal(int number, String ending) {
    StringJoiner words = new StringJoiner(" ").setEmptyValue(SMALL[0]);
    if (number >= 2000) {
      words.add(ordinal(number / 1000, ending));
    }
    if (number >= 1000) {
      words.add("milésim" + ending);
    }
    int unit = 100;
    for (String[] stems : ORDINALS_BY_PLACE) {
      int digit = number / unit % 10;
      if (digit > 0) {
        words.add(stems[digit - 1] + ending);
      }
      unit /= 10;
    }
    return words.toString();
  }

  /** Each digit of the text by its name. */
  static String digits(String text) {
    return DIGITS.each(text);
  }

  /** A number that is part of a name, a code or an address. */
  static String code(String digits) {
    return DIGITS.code(digits, text -> amount(text, Gender.MASCULINE));
  }

  /** An amount and its noun, whose plural is made with an s. */
  static String counted(String amount, String noun, Gender gender) {
    String plain = amount.replaceFirst("^0+(?=\\d)", "");
    return amount(plain, gender) + " " + noun + (plain.equals("1") ? "" : "s");
  }

  /** The size of text that fits {@link #AMOUNT}. */
  static double value(String amount) {
    int mark = decimalMark(amount);
    String whole = (mark < 0 ? amount : amount.substring(0, mark)).replaceAll("\\D", "");
    return Double.parseDouble(mark < 0 ? whole : whole + "." + amount.substring(mark + 1));
  }

  /** Reads text that fits {@link #AMOUNT}. Two decimals are a number, and more are digits. */
  static String amount(String text, Gender gender) {
    int mark = decimalMark(text);
    if (mark >= 0) {
      String name = text.charAt(mark) == ',' ? " vírgula " : " ponto ";
      String decimals = text.substring(mark + 1);
      boolean number = decimals.length() == 2 && decimals.charAt(0) != '0';
      String whole = text.substring(0, mark).replaceFirst("^(\\d+),(\\d{3})$", "$1$2");
      return amount(whole, gender)
          + name
          + (number ? cardinal(Integer.parseInt(decimals)) : digits(decimals));
    }
    String plain = text.replace(".", "").replace(" ", "").replace(",", "");
    boolean code = plain.length() > MAX_CARDINAL_DIGITS || plain.startsWith("0");
    return code ? digits(plain) : cardinal(Long.parseLong(plain), gender);
  }

  /** Where the decimals of an amount begin, or -1 if all its marks part thousands. */
  static int decimalMark(String amount) {
    int mark = Math.max(amount.lastIndexOf(','), amount.lastIndexOf('.'));
    return mark < 0 || amount.matches(WHOLE) ? -1 : mark;
  }

  /** Whether the words end in a number that takes "de" before its noun: um milhão de reais. */
  static boolean endsInMillions(String words) {
    return words.endsWith("lhão") || words.endsWith("lhões");
  }
}
