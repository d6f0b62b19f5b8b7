package marytts.language.common.internal.wording;

import java.text.Normalizer;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marytts.language.common.normalise.RomanNumerals;
import marytts.language.common.text.SayAs;

/**
 * Reads text whose kind markup has stated, mostly by rewriting it so that the usual rules cannot
 * mistake it. It suits languages that write ordinals with º and ª.
 *
 * @param usualRules gives the words for any text
 */
public record StatedKinds(Wording wording, Function<String, List<String>> usualRules) {
  /** What a language calls characters and numbers, and how it writes what is plainly of a kind. */
  public interface Wording {
    /** The name of any character, or "" if it has none. */
    String character(int codePoint);

    /** The names of the digits, one by one. */
    String digits(String digits);

    /** The words for a telephone number, with its signs and separators. */
    String telephone(String text);

    /** The words for a run of digits of any length that has no zero in front. */
    String cardinal(String digits);

    /** A date, a time or a sum of money, written so that the usual rules take it for one. */
    String unmistakable(SayAs kind, String text);
  }

  /** The words for the text. What is not of the stated kind is read as usual. */
  public List<String> read(SayAs kind, String written) {
    String text =
        Normalizer.normalize(written, Normalizer.Form.NFC)
            .replaceAll("[\\s\\p{Z}\\p{Cc}]+", " ")
            .strip();
    if (kind == SayAs.CHARACTERS) {
      return text.codePoints()
          .filter(c -> c != ' ')
          .mapToObj(wording::character)
          .flatMap(name -> Stream.of(name.split(" ")))
          .filter(word -> !word.isEmpty())
          .toList();
    }
    return usualRules.apply(
        switch (kind) {
          case DIGITS -> replace(text, "\\d+(?:[-./ ]\\d+){0,50}", this::digits);
          case TELEPHONE -> replace(text, "\\+?\\(?\\d[\\d()./ -]*", wording::telephone);
          case CARDINAL -> cardinal(inFigures(text));
          case ORDINAL -> ordinal(inFigures(text));
          default -> wording.unmistakable(kind, text);
        });
  }

  private String digits(String text) {
    return Stream.of(text.split("\\D")).map(wording::digits).collect(Collectors.joining(" , "));
  }

  private String cardinal(String text) {
    return text.matches("\\d+") ? wording.cardinal(text.replaceFirst("^0+(?=.)", "")) : text;
  }

  private static String ordinal(String text) {
    return text.replaceFirst("^(\\d{1,6}|\\d{1,3}\\.\\d{3})(?:[.o°]|\\.?º)?$", "$1.º")
        .replaceFirst("^(\\d+)a$", "$1ª");
  }

  private static String inFigures(String text) {
    OptionalInt roman = RomanNumerals.value(text);
    return roman.isPresent() ? Integer.toString(roman.getAsInt()) : text;
  }

  private static String replace(String text, String regex, UnaryOperator<String> reader) {
    return Pattern.compile(regex)
        .matcher(text)
        .replaceAll(m -> " " + reader.apply(m.group()) + " ");
  }
}
