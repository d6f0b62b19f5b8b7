package marytts.language.es.internal.normalise;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.IntFunction;
import marytts.language.common.internal.wording.StatedKinds;
import marytts.language.common.text.SayAs;
import marytts.language.es.internal.lexicon.Letters;

/** The Spanish words for text whose kind markup has stated. */
record StatedWording(IntFunction<String> symbolName) implements StatedKinds.Wording {
  @Override
  public String character(int codePoint) {
    if (!Letters.isLatin(codePoint)) {
      return symbolName.apply(codePoint);
    }
    String letter = Character.toString(codePoint).toLowerCase(Locale.ROOT);
    String parts = letter.equals("ñ") ? letter : Normalizer.normalize(letter, Normalizer.Form.NFD);
    return Letters.spell(parts) + markOf(parts.charAt(parts.length() - 1));
  }

  private static String markOf(char combining) {
    return switch (combining) {
      case '\u0301' -> " con tilde";
      case '\u0300' -> " con acento grave";
      case '\u0302' -> " con circunflejo";
      case '\u0303' -> " con virgulilla";
      case '\u0308' -> " con diéresis";
      case '\u0327' -> " con cedilla";
      default -> "";
    };
  }

  @Override
  public String digits(String digits) {
    return Cardinals.DIGITS.each(digits);
  }

  @Override
  public String telephone(String text) {
    return CodeRules.telephone(text);
  }

  @Override
  public String cardinal(String digits) {
    return Cardinals.of(digits, Form.ALONE);
  }

  @Override
  public String unmistakable(SayAs kind, String text) {
    return switch (kind) {
      case DATE -> DateRules.dayAndMonth(text).orElse(text);
      case TIME ->
          text.replaceFirst("^(\\d\\d?)[.,]?(\\d\\d)$", "$1:$2").replaceFirst("^\\d\\d?$", "$0:00");
      default -> text.matches("-?[\\d.,]+") ? text + " €" : text;
    };
  }
}
