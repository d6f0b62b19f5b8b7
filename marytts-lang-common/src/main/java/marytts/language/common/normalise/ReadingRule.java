package marytts.language.common.normalise;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Reads one kind of text, such as a date, where it starts in a sentence. */
@FunctionalInterface
public interface ReadingRule {
  /**
   * What a rule has read.
   *
   * @param end the index after the last character that was read
   * @param words words and punctuation marks, parted by spaces
   */
  record Result(int end, String words) {}

  /** The reading of the text that begins at {@code start}, if it is of this rule's kind. */
  Optional<Result> read(String sentence, int start);

  /** A rule for text that fits a regular expression, which may look behind and ahead. */
  static ReadingRule of(String regex, Function<Match, String> reader) {
    return of(regex, match -> true, reader);
  }

  /** A rule for text that fits a regular expression and meets a condition. */
  static ReadingRule of(String regex, Predicate<Match> condition, Function<Match, String> reader) {
    return new PatternRule(regex, condition, reader);
  }

  /** The first of these rules that applies, tried only at a code point that passes the test. */
  static ReadingRule startingWith(IntPredicate first, ReadingRule... rules) {
    return (sentence, start) -> {
      Optional<Result> result = Optional.empty();
      if (first.test(sentence.codePointAt(start))) {
        for (int i = 0; i < rules.length && result.isEmpty(); i++) {
          result = rules[i].read(sentence, start);
        }
      }
      return result;
    };
  }
}
