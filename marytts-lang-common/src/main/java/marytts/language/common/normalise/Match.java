package marytts.language.common.normalise;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;

/** The text that a rule's regular expression found, and the words around it. */
public final class Match {
  private static final int MAX_STRETCH_CHARS = 40;

  private final String sentence;
  private final Matcher matcher;

  Match(String sentence, Matcher matcher) {
    this.sentence = sentence;
    this.matcher = matcher;
  }

  /** All of the text that was found. */
  public String text() {
    return matcher.group();
  }

  /** The text of a named group, or "" if it took no part. */
  public String group(String name) {
    return Objects.requireNonNullElse(matcher.group(name), "");
  }

  /** Whether a named group found any text. */
  public boolean has(String name) {
    return !group(name).isEmpty();
  }

  /** The value of a named group of at most nine digits. */
  public int number(String name) {
    return Integer.parseInt(group(name));
  }

  /** Up to {@code count} stretches between spaces that come just before, in lower case. */
  public String before(int count) {
    int start = matcher.start();
    int limit = Math.max(0, start - count * MAX_STRETCH_CHARS);
    for (int left = count; left > 0 && start > limit; ) {
      start--;
      left -= start > 0 && sentence.charAt(start - 1) == ' ' ? 1 : 0;
    }
    return sentence.substring(start, matcher.start()).strip().toLowerCase(Locale.ROOT);
  }

  /** Up to {@code count} stretches between spaces that come just after, in lower case. */
  public String after(int count) {
    int end = matcher.end();
    int limit = Math.min(sentence.length(), end + count * MAX_STRETCH_CHARS);
    for (int left = count; left > 0 && end < limit; ) {
      end++;
      left -= end < limit && sentence.charAt(end) == ' ' ? 1 : 0;
    }
    return sentence.substring(matcher.end(), end).strip().toLowerCase(Locale.ROOT);
  }

  /** The character just before, or a space at the start of the sentence. */
  public char previous() {
    return matcher.start() == 0 ? ' ' : sentence.charAt(matcher.start() - 1);
  }

  /** The character just after, or a space at the end of the sentence. */
  public char next() {
    return matcher.end() == sentence.length() ? ' ' : sentence.charAt(matcher.end());
  }

  /** The index in the sentence at which the text begins. */
  public int start() {
    return matcher.start();
  }

  /** The index in the sentence just after the text. */
  public int end() {
    return matcher.end();
  }

  /** The whole sentence. */
  public String sentence() {
    return sentence;
  }
}
