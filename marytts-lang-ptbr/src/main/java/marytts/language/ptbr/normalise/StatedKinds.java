package marytts.language.ptbr.normalise;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import marytts.language.common.normalise.RomanNumerals;
import marytts.language.common.text.SayAs;
import marytts.language.ptbr.grammar.Gender;
import marytts.language.ptbr.lexicon.Letters;

/**
 * Reads text whose kind markup has stated, mostly by rewriting it so that the usual rules cannot
 * mistake it.
 */
record StatedKinds(Function<String, List<String>> usualRules, IntFunction<String> symbolName) {
  List<String> read(SayAs kind, String written) {
    String text =
        Normalizer.normalize(written, Normalizer.Form.NFC)
            .replaceAll("[\\s\\p{Z}\\p{Cc}]+", " ")
            .strip();
    if (kind == SayAs.CHARACTERS) {
      return characters(text);
    }
    return usualRules.apply(
        switch (kind) {
          case DIGITS -> replace(text, "\\d+(?:[-./ ]\\d+){0,50}", StatedKinds::digits);
          case TELEPHONE -> replace(text, "\\+?\\(?\\d[\\d()./ -]*", CodeRules::telephone);
          case CARDINAL -> cardinal(text);
          case ORDINAL -> ordinal(text);
          case DATE -> text.replaceFirst("^(\\d\\d?)[/.-](\\d\\d?)$", "$1º/$2");
          case TIME -> text.replaceFirst("^(\\d\\d?)(?:[.]?(\\d\\d))?$", "$1h$2");
          default -> text.matches("-?[\\d.,]+") ? "R$ " + text : text;
        });
  }

  private List<String> characters(String text) {
    StringJoiner names = new StringJoiner(" ");
    for (int c : text.replace(" ", "").codePoints().toArray()) {
      if (WordRules.isLatin(c)) {
        Letters.spell(Character.toString(c).replaceAll("[ñÑ]", "n")).forEach(names::add);
        accentOf(c).ifPresent(names::add);
      } else {
        names.add(symbolName.apply(c));
      }
    }
    return Arrays.stream(names.toString().split(" ")).filter(name -> !name.isEmpty()).toList();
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

  private static String digits(String text) {
    StringJoiner groups = new StringJoiner(" , ");
    for (String group : text.split("\\D")) {
      groups.add(Numbers.digits(group));
    }
    return groups.toString();
  }

  private static String cardinal(String text) {
    OptionalInt roman = RomanNumerals.value(text);
    if (roman.isPresent()) {
      return Numbers.cardinal(roman.getAsInt());
    }
    return text.matches("\\d+")
        ? Numbers.amount(text.replaceFirst("^0+(?=.)", ""), Gender.MASCULINE)
        : text;
  }

  private static String ordinal(String text) {
    OptionalInt roman = RomanNumerals.value(text);
    return roman.isPresent()
        ? Numbers.ordinal(roman.getAsInt(), "o")
        : text.replaceFirst("^(\\d{1,6}|\\d{1,3}\\.\\d{3})[.o°]?$", "$1º")
            .replaceFirst("^(\\d+)a$", "$1ª");
  }

  private static String replace(String text, String regex, Function<String, String> reader) {
    return Pattern.compile(regex)
        .matcher(text)
        .replaceAll(m -> " " + reader.apply(m.group()) + " ");
  }
}
