package marytts.language.common.normalise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import marytts.language.common.text.Reading;
import marytts.language.common.text.Token;

/**
 * Reads a sentence from left to right; at each place the first rule that applies wins.
 *
 * <p>Rules see the sentence as text with single spaces. A rule may read several tokens, as in
 * {@code R$ 5}, or part of one, as in {@code COVID-19}, and the next rule goes on from there.
 */
public final class RuleChain {
  private final List<ReadingRule> rules;
  private final IntFunction<String> lastResort;

  /**
   * A chain of rules, the most specific first.
   *
   * @param lastResort the words for a code point at which no rule applies
   */
  public RuleChain(List<ReadingRule> rules, IntFunction<String> lastResort) {
    this.rules = List.copyOf(rules);
    this.lastResort = lastResort;
  }

  /** Readings that cover all tokens in order, each as short as the rules allow. */
  public List<Reading> read(List<Token> tokens) {
    StringBuilder joined = new StringBuilder();
    int[] ends = new int[tokens.size()];
    for (int i = 0; i < ends.length; i++) {
      Token token = tokens.get(i);
      ends[i] =
          joined.append(i > 0 && token.spaceBefore() ? " " : "").append(token.text()).length();
    }
    String sentence = joined.toString();
    List<Reading> readings = new ArrayList<>();
    int position = 0;
    for (int first = 0; first < ends.length; ) {
      List<String> words = new ArrayList<>();
      int last = first;
      while (position < ends[last]) {
        position = step(sentence, position, words);
        while (position > ends[last]) {
          last++;
        }
      }
      readings.add(new Reading(last - first + 1, words));
      first = last + 1;
    }
    return readings;
  }

  /** The words for a piece of text that stands alone. */
  public List<String> read(String text) {
    List<String> words = new ArrayList<>();
    for (int position = 0; position < text.length(); ) {
      position = step(text, position, words);
    }
    return words;
  }

  /** Adds the words for the text at {@code start}, and tells where to go on. */
  private int step(String sentence, int start, List<String> words) {
    if (sentence.charAt(start) == ' ') {
      return start + 1;
    }
    for (ReadingRule rule : rules) {
      Optional<ReadingRule.Result> result = rule.read(sentence, start);
      if (result.isPresent() && result.get().end() > start) {
        addWords(result.get().words(), words);
        return result.get().end();
      }
    }
    int codePoint = sentence.codePointAt(start);
    addWords(lastResort.apply(codePoint), words);
    return start + Character.charCount(codePoint);
  }

  private static void addWords(String text, List<String> words) {
    for (String word : text.split(" ")) {
      if (!word.isEmpty()) {
        words.add(word);
      }
    }
  }
}
