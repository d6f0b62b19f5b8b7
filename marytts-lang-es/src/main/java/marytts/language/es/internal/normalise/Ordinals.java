package marytts.language.es.internal.normalise;

import java.util.Optional;
import java.util.StringJoiner;
import marytts.language.es.internal.lexicon.Letters;

/** Spells out ordinals, and the parts that fractions count. */
final class Ordinals {
  private static final String[] UNITS =
      "- primer segund tercer cuart quint sext séptim octav noven".split(" ");
  private static final String[] TENS =
      "- décim vigésim trigésim cuadragésim quincuagésim sexagésim septuagésim octogésim nonagésim"
          .split(" ");
  private static final String[] HUNDREDS =
      ("- centésim ducentésim tricentésim cuadringentésim quingentésim sexcentésim septingentésim "
              + "octingentésim noningentésim")
          .split(" ");

  private Ordinals() {}

  /** The singular ordinal. Before a masculine noun, primero and tercero lose their o. */
  static String of(int number, Form form) {
    if (number == 0) {
      return Cardinals.of(0);
    }
    String vowel = form == Form.FEMININE ? "a" : "o";
    StringJoiner words = new StringJoiner(" ");
    if (number >= 1000) {
      words.add(thousands(number - number % 1000) + vowel);
    }
    if (number % 1000 >= 100) {
      words.add(HUNDREDS[number % 1000 / 100] + vowel);
    }
    if (number % 100 > 0) {
      words.add(belowHundred(number % 100, vowel, form == Form.MASCULINE) + vowel);
    }
    return form == Form.MASCULINE ? beforeNoun(words.toString()) : words.toString();
  }

  /** A masculine ordinal as it is before its noun. */
  static String beforeNoun(String ordinal) {
    return ordinal.endsWith("ero") ? ordinal.substring(0, ordinal.length() - 1) : ordinal;
  }

  /** What one of so many equal parts is called, if it has a usual name: tercio, doceavo. */
  static Optional<String> part(int parts) {
    if (parts <= 10) {
      return parts < 2
          ? Optional.empty()
          : Optional.of(parts == 2 ? "medio" : parts == 3 ? "tercio" : of(parts, Form.ALONE));
    } else if (parts < 100) {
      String stem = oneWord(Cardinals.of(parts, Form.MASCULINE));
      return Optional.of(stem + (stem.endsWith("a") ? "vo" : "avo"));
    }
    boolean round = parts % (parts < 1000 ? 100 : 1000) == 0;
    return round ? Optional.of(of(parts, Form.ALONE)) : Optional.empty();
  }

  /** From 11 to 29 an ordinal is one word, whose first part does not agree. */
  private static String belowHundred(int number, String vowel, boolean cutShort) {
    int units = number % 10;
    if (number < 10 || units == 0) {
      return number < 10 ? UNITS[units] : TENS[number / 10];
    } else if (number == 11 && !cutShort || number == 12) {
      return number == 11 ? "undécim" : "duodécim";
    } else if (number < 30) {
      return Letters.withoutAccents(TENS[number / 10]) + (units == 8 ? "" : "o") + UNITS[units];
    }
    return TENS[number / 10] + vowel + " " + UNITS[units];
  }

  /** Dosmilésim-, millonésim-. */
  private static String thousands(int number) {
    String cardinal = Cardinals.of(number, Form.MASCULINE).replaceFirst("^un ", "");
    return oneWord(cardinal).replaceFirst("ones$", "on") + "ésim";
  }

  private static String oneWord(String words) {
    return Letters.withoutAccents(words.replace(" y ", "i").replace(" ", ""));
  }
}
