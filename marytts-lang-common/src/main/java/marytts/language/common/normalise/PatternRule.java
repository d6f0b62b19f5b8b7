package marytts.language.common.normalise;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rule whose regular expression is compiled on first use, as most are never needed. */
final class PatternRule implements ReadingRule {
  /** No rule reads more at once, which keeps the time linear whatever the expression. */
  private static final int MAX_MATCH_CHARS = 300;

  private final String regex;
  private final Predicate<Match> condition;
  private final Function<Match, String> reader;
  private volatile Pattern pattern;

  PatternRule(String regex, Predicate<Match> condition, Function<Match, String> reader) {
    this.regex = regex;
    this.condition = condition;
    this.reader = reader;
  }

  @Override
  public Optional<Result> read(String sentence, int start) {
    if (pattern == null) {
      pattern = Pattern.compile(regex, Pattern.UNICODE_CASE);
    }
    int limit = Math.min(sentence.length(), start + MAX_MATCH_CHARS);
    boolean insidePair =
        limit < sentence.length() && Character.isLowSurrogate(sentence.charAt(limit));
    Matcher matcher = pattern.matcher(sentence).region(start, insidePair ? limit - 1 : limit);
    if (!matcher.useTransparentBounds(true).useAnchoringBounds(false).lookingAt()) {
      return Optional.empty();
    }
    Match match = new Match(sentence, matcher);
    return condition.test(match)
        ? Optional.of(new Result(matcher.end(), reader.apply(match)))
        : Optional.empty();
  }
}
