package marytts.language.vi;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import marytts.language.common.lexicon.LexiconTable.Row;
import marytts.language.common.normalise.Match;

/** The kinds of word that tell how a number nearby is read. {@code context.tsv} lists them. */
enum Context {
  DAY,
  DAY_WORD,
  DAY_AHEAD,
  MONTH,
  CLOCK,
  ORDINAL,
  SCORE,
  RATIO,
  FRACTION,
  COUNTED,
  SCALE,
  CODE,
  ADDRESS,
  AGE,
  WEIGHT,
  NETWORK,
  NUMBERED,
  LETTERED,
  NOT_NUMBERED,
  PLACE;

  private static final Map<String, Set<String>> PHRASES =
      Tables.load("context").rows().stream()
          .collect(Collectors.toMap(row -> row.cell(0), Context::phrases, Context::union));

  private static final int MAX_PHRASE_WORDS = 3;
  private static final int NEARBY_WORDS = 7;

  /** Whether a phrase of this kind ends just before the match, with at most a colon or "là". */
  boolean precedes(Match match) {
    String before = words(match.before(MAX_PHRASE_WORDS + 1));
    return endsWithPhrase(
        before.endsWith(" là") ? before.substring(0, before.length() - 3) : before);
  }

  /** Whether a phrase of this kind ends before the match, with only spaces between. */
  boolean touches(Match match) {
    String before = match.before(MAX_PHRASE_WORDS);
    return !before.isEmpty()
        && Character.isLetter(before.charAt(before.length() - 1))
        && endsWithPhrase(words(before));
  }

  /** Whether a phrase of this kind starts just after the match. */
  boolean follows(Match match) {
    String after = match.after(MAX_PHRASE_WORDS);
    String text = words(after) + " ";
    return !after.isEmpty()
        && Character.isLetter(after.charAt(0))
        && phrases().stream().anyMatch(phrase -> text.startsWith(phrase + " "));
  }

  /** Whether a phrase of this kind is among the last few words before the match. */
  boolean isNearBefore(Match match) {
    String text = words(match.before(NEARBY_WORDS)) + " ";
    return phrases().stream().anyMatch(phrase -> text.contains(phrase + " "));
  }

  private boolean endsWithPhrase(String text) {
    return phrases().stream().anyMatch(text::endsWith);
  }

  private Set<String> phrases() {
    return PHRASES.get(name().toLowerCase(Locale.ROOT));
  }

  /** The text in one spelling, with a space before each word and no punctuation. */
  private static String words(String text) {
    StringBuilder words = new StringBuilder();
    boolean inWord = false;
    for (char c : Spelling.key(text).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        words.append(inWord ? "" : " ").append(c);
      }
      inWord = Character.isLetterOrDigit(c);
    }
    return words.toString();
  }

  private static Set<String> phrases(Row row) {
    return row.cells().stream().skip(1).map(Context::words).collect(Collectors.toSet());
  }

  private static Set<String> union(Set<String> first, Set<String> second) {
    Set<String> all = new HashSet<>(first);
    all.addAll(second);
    return all;
  }
}
