package marytts.language.es.internal.normalise;

import java.util.StringJoiner;
import marytts.language.common.internal.rules.Digits;

/** Spells out whole numbers on the long scale, in which a billón is a million millions. */
final class Cardinals {
  static final Digits DIGITS = new Digits("cero uno dos tres cuatro cinco seis siete ocho nueve");

  private static final String[] FROM_TEN =
      ("diez once doce trece catorce quince dieciséis diecisiete dieciocho diecinueve veinte "
              + "veintiuno veintidós veintitrés veinticuatro veinticinco veintiséis veintisiete "
              + "veintiocho veintinueve")
          .split(" ");
  private static final String[] FROM_THIRTY =
      "treinta cuarenta cincuenta sesenta setenta ochenta noventa".split(" ");
  private static final String[] FROM_TWO_HUNDRED =
      "doscient trescient cuatrocient quinient seiscient setecient ochocient novecient".split(" ");

  /** Each is a million times the one before. */
  private static final String[] SCALES = {"", "mill", "bill", "trill", "cuatrill"};

  private static final int DIGITS_PER_SCALE = 6;

  private Cardinals() {}

  static String of(int number) {
    return of(number, Form.ALONE);
  }

  static String of(int number, Form form) {
    return of(Integer.toString(number), form);
  }

  /** The number that a run of digits writes. One too long to have a name is read by its digits. */
  static String of(String digits, Form form) {
    if (digits.length() > SCALES.length * DIGITS_PER_SCALE) {
      return DIGITS.grouped(digits);
    }
    StringJoiner words = new StringJoiner(" ").setEmptyValue(DIGITS.name(0));
    for (int scale = (digits.length() - 1) / DIGITS_PER_SCALE; scale >= 0; scale--) {
      int end = digits.length() - scale * DIGITS_PER_SCALE;
      int count = Integer.parseInt(digits, Math.max(0, end - DIGITS_PER_SCALE), end, 10);
      if (count > 0 && scale > 0) {
        words.add(belowMillion(count, Form.MASCULINE));
        words.add(SCALES[scale] + (count == 1 ? "ón" : "ones"));
      } else if (count > 0) {
        words.add(belowMillion(count, form));
      }
    }
    return words.toString();
  }

  /** Digits that count nothing, with any zeros in front said: 016 is cero dieciséis. */
  static String withZeros(String digits, Form form) {
    int zeros = 0;
    while (zeros < digits.length() - 1 && digits.charAt(zeros) == '0') {
      zeros++;
    }
    return "cero ".repeat(zeros) + of(digits.substring(zeros), form);
  }

  /** Whether the words end in a number that is a noun, and so takes "de": un millón de euros. */
  static boolean endsInMillions(String words) {
    return words.endsWith("illón") || words.endsWith("illones");
  }

  private static String belowMillion(int number, Form form) {
    int thousands = number / 1000;
    if (thousands == 0) {
      return belowThousand(number, form);
    }
    Form beforeMil = form == Form.ALONE ? Form.MASCULINE : form;
    String head = thousands == 1 ? "mil" : belowThousand(thousands, beforeMil) + " mil";
    return number % 1000 == 0 ? head : head + " " + belowThousand(number % 1000, form);
  }

  private static String belowThousand(int number, Form form) {
    if (number <= 100) {
      return number == 100 ? "cien" : agree(belowHundred(number), form);
    }
    String ending = form == Form.FEMININE ? "as" : "os";
    String head = number < 200 ? "ciento" : FROM_TWO_HUNDRED[number / 100 - 2] + ending;
    return number % 100 == 0 ? head : head + " " + belowThousand(number % 100, form);
  }

  private static String belowHundred(int number) {
    if (number < 30) {
      return number < 10 ? DIGITS.name(number) : FROM_TEN[number - 10];
    }
    String tens = FROM_THIRTY[number / 10 - 3];
    return number % 10 == 0 ? tens : tens + " y " + DIGITS.name(number % 10);
  }

  private static String agree(String words, Form form) {
    if (form == Form.ALONE || !words.endsWith("uno")) {
      return words;
    }
    String cut = words.substring(0, words.length() - 1);
    return form == Form.FEMININE ? cut + "a" : cut.replace("veintiun", "veintiún");
  }
}
