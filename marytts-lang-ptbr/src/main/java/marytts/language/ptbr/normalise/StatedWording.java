package marytts.language.ptbr.normalise;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import marytts.language.common.internal.wording.StatedKinds;
import marytts.language.common.text.SayAs;
import marytts.language.ptbr.grammar.Gender;
import marytts.language.ptbr.lexicon.Letters;

/** The Portuguese words for text whose kind markup has stated. */
record StatedWording(IntFunction<String> symbolName) implements StatedKinds.Wording {
  @Override
  public String character(int codePoint) {
    if (!WordRules.isLatin(codePoint)) {
      return symbolName.apply(codePoint);
    }
    List<String> name = Letters.spell(Character.toString(codePoint).replaceAll("[ñÑ]", "n"));
    return String.join(" ", name) + " " + accentOf(codePoint).orElse("");
  }

  @Override
  public String digits(String digits) {
    return Numbers.digits(digits);
  }

  @Override
  public String telephone(String text) {
    return CodeRules.telephone(text);
  }

  @Override
  public String cardinal(String digits) {
    return Numbers.amount(digits, Gender.MASCULINE);
  }

  @Override
  public String unmistakable(SayAs kind, String text) {
    return switch (kind) {
      case DATE -> text.replaceFirst("^(\\d\\d?)[/.-](\\d\\d?)$", "$1º/$2");
      case TIME -> text.replaceFirst("^(\\d\\d?)(?:[.]?(\\d\\d))?$", "$1h$2");
      default -> text.matches("-?[\\d.,]+") ? "R$ " + text : text;
    };
  }

  private static Optional<String> accentOf(int letter) {
    String parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD);
    return Optional.ofNullable(
        switch (parts.charAt(parts.length() - 1)) {
          case '\u0301' -> "agudo";
          case '\u0302' -> "circunflexo";
          case '\u0303' -> "til";
          case '\u0300' -> "com crase";
          case '\u0308' -> "com trema";
          default -> null;
        });
  }
}
