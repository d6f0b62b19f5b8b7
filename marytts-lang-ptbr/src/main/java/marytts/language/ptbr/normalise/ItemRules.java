package marytts.language.ptbr.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import marytts.language.common.internal.wording.Capitals;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.common.normalise.RomanNumerals;
import marytts.language.ptbr.lexicon.Letters;

/** Letters and Roman numerals that number the items of a list or a law. */
final class ItemRules {
  private static final String OPENS_ITEM = "(?<=^|[;:.] |[;:] e |[;:] ou )";
  private static final String NUMERAL = "(?<n>[IVXL]+)";

  private ItemRules() {}

  static ReadingRule rules() {
    return (sentence, start) ->
        mayNumber(sentence, start) ? Rules.ALL.read(sentence, start) : Optional.empty();
  }

  /** Made when a text first may have an item. */
  private static final class Rules {
    static final ReadingRule ALL =
        ReadingRule.startingWith(
            c -> true,
            of(
                OPENS_ITEM + NUMERAL + "(?: ?[-–—](?= )|\\)|\\.(?= \\p{Lu})(?<!V\\.))",
                m -> isNumeral(m) && !m.group("n").equals("L"),
                m -> value(m) + " ,"),
            of(
                "(?<=\\()(?<n>[ivx]+|[IVX]+)(?=\\))",
                m -> isNumeral(m) && !m.text().equalsIgnoreCase("x"),
                ItemRules::value),
            of(OPENS_ITEM + "(?<n>[ivx]+)\\)", ItemRules::isNumeral, m -> value(m) + " ,"),
            // art. 5º, X e LV, da Constituição
            of(
                "(?<=, | e )" + NUMERAL + "(?![\\p{L}\\d])",
                m ->
                    isNumeral(m)
                        && m.before(8)
                            .matches(".*\\b(arts?\\.?|artigos?) ?\\d[^ ]*( §.*)?(,| e| [ivxl]+)*"),
                ItemRules::value),
            of(
                "(?<=^|[ (])[aeoAEO](?=\\))",
                m -> m.previous() != '(' || !m.before(1).matches(".*\\p{L}\\("),
                m -> spell(m.text())),
            of(
                "(?<![\\p{L}\\d'-])[A-Za-z](?:,? [A-Za-z](?![\\p{L}\\d'$-])){2,}",
                ItemRules::isAlphabet,
                ItemRules::alphabet));
  }

  /** Spares plain words the expressions: a numeral, or a letter before a bracket or another. */
  private static boolean mayNumber(String sentence, int start) {
    int end = start;
    while (end < sentence.length()
        && end < start + Letters.LONGEST_WORD
        && Character.isLetter(sentence.charAt(end))) {
      end++;
    }
    if (end > start
        && "IVXLivx".indexOf(sentence.charAt(start)) >= 0
        && RomanNumerals.value(sentence.substring(start, end)).isPresent()) {
      return true;
    }
    int next = sentence.startsWith(",", end) ? end + 3 : end + 2;
    boolean single =
        next == sentence.length()
            || next < sentence.length() && !Character.isLetter(sentence.charAt(next));
    return end == start + 1 && (sentence.startsWith(")", end) || single);
  }

  private static boolean isNumeral(Match match) {
    return RomanNumerals.value(match.group("n")).isPresent();
  }

  private static String value(Match match) {
    return Numbers.cardinal(RomanNumerals.value(match.group("n")).orElseThrow());
  }

  /** Letters in their order, or capitals, are no words: a e i o u; C A S A; a, b e c. */
  private static boolean isAlphabet(Match match) {
    String letters = withoutLink(match.text()).replaceAll("[^A-Za-z]", "");
    boolean ordered =
        IntStream.range(1, letters.length())
            .allMatch(i -> letters.charAt(i - 1) < letters.charAt(i));
    boolean capitals = Capitals.isAllCapitals(letters) && letters.length() > 3;
    return capitals || ordered && !letters.matches("(?i)[aeo]*q?[aeo]*");
  }

  /** The text with a sign for an "e" or "a" that links the last letter to the others. */
  private static String withoutLink(String text) {
    return text.replaceFirst("(?<!d) e (?=[^i]$)", " & ").replaceFirst(" a (?=.$)", " > ");
  }

  private static String alphabet(Match match) {
    return Arrays.stream(withoutLink(match.text()).replace(",", " ,").split(" "))
        .map(
            piece ->
                switch (piece) {
                  case "&" -> "e";
                  case ">" -> "a";
                  case "," -> piece;
                  default -> spell(piece);
                })
        .collect(Collectors.joining(" "));
  }

  private static String spell(String letter) {
    return Letters.spell(letter).get(0);
  }
}
