package marytts.language.common.internal.wording;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the case of its letters says about a word. */
public final class Capitals {
  private static final Pattern CASE_CHANGE =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Lu}\\p{Ll}{2})");

  private Capitals() {}

  /** Whether the text has no letter in lower case. */
  public static boolean isAllCapitals(String text) {
    return text.equals(text.toUpperCase(Locale.ROOT));
  }

  /** Whether a neighbour of the word in this range is in capitals, and none is in lower case. */
  public static boolean isShouted(String sentence, int start, int end) {
    int from = sentence.lastIndexOf(' ', start - 2) + 1;
    int to = sentence.indexOf(' ', end + 1);
    String around =
        sentence
            .substring(from, start)
            .concat(sentence.substring(end, to < 0 ? sentence.length() : to));
    return isAllCapitals(around) && !around.equals(around.toLowerCase(Locale.ROOT));
  }

  /** Whether this is an acronym with a plural s, such as {@code CDs}. */
  public static boolean isPluralAcronym(String written) {
    return written.length() > 2
        && Character.isUpperCase(written.charAt(1))
        && written.matches("\\p{Lu}+s");
  }

  /** The words that a name such as {@code PagSeguro} or {@code XMLParser} runs together. */
  public static List<String> splitAtCaseChange(String written) {
    return List.of(CASE_CHANGE.split(written));
  }
}
