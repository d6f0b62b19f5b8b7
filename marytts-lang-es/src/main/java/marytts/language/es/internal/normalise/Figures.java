package marytts.language.es.internal.normalise;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marytts.language.common.normalise.ReadingRule;

/** All the rules for digits, the most specific first. */
final class Figures implements ReadingRule {
  /** A currency, a month or a code's letters may stand this far before its first digit. */
  private static final int LONGEST_LEAD = "septiembre 2".length();

  private final ReadingRule atDigit;
  private final ReadingRule beforeDigit;

  Figures(Counted counted) {
    atDigit =
        firstOf(
            Stream.of(
                DateRules.digitFirst(),
                CodeRules.digitFirst(),
                TimeRules.rules(),
                new FractionRules(counted).rules(),
                new OrdinalRules(counted).rules(),
                List.of(CodeRules.dotted()),
                QuantityRules.amountFirst(),
                new NumberRules(counted).rules()));
    beforeDigit =
        firstOf(
            Stream.of(
                CodeRules.signFirst(),
                DateRules.monthFirst(),
                List.of(QuantityRules.currencyFirst())));
  }

  /** Whether these rules can apply here. Text without digits then never loads them. */
  static boolean areNear(String sentence, int start) {
    int limit = Math.min(sentence.length(), start + LONGEST_LEAD);
    for (int i = start; i < limit; i++) {
      if (isFigure(sentence.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Optional<Result> read(String sentence, int start) {
    return (isFigure(sentence.charAt(start)) ? atDigit : beforeDigit).read(sentence, start);
  }

  private static boolean isFigure(char c) {
    return c >= '0' && c <= '9' || c >= '¼' && c <= '¾' || c >= '⅐' && c <= '⅞';
  }

  private static ReadingRule firstOf(Stream<List<ReadingRule>> rules) {
    return ReadingRule.startingWith(
        c -> true, rules.flatMap(List::stream).toArray(ReadingRule[]::new));
  }
}
