package marytts.language.common.normalise;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;

/** The text that a rule's regular expression found, and the words around it. */
public final class Match {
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
    for (int i = 0; i < count && start > 0; i++) {
      start = sentence.lastIndexOf(' ', start - 2) + 1;
    }
    return sentence.substring(start, matcher.start()).strip().toLowerCase(Locale.ROOT);
  }

  /** Up to {@code count} stretches between spaces that come just after, in lower case. */
  public String after(int count) {
    int end = matcher.end();
    for (int i = 0; i < count && end < sentence.length(); i++) {
      int space = sentence.indexOf(' ', end + 1);
      end = space < 0 ? sentence.length() : space;
    }
    return sentence.substring(matcher.end(), end).strip().toLowerCase(Locale.ROOT);
  }

  /** The whole sentence. */
  public String sentence() {
    return sentence;
  }
}
