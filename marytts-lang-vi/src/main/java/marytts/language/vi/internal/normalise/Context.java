package marytts.language.vi.internal.normalise;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import marytts.language.common.lexicon.LexiconTable.Row;
import marytts.language.common.normalise.Match;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.lexicon.Tables;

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
  DOSE,
  SCALE,
  CODE,
  ADDRESS,
  NUMBERED,
  LETTERED,
  SPELLED,
  NOT_NUMBERED,
  PLACE,
  HOLIDAY,
  AFTER_DATE,
  DOCUMENT,
  PERIOD,
  QUARTER,
  STREET,
  LOCATED,
  DURATION,
  TIMED,
  LABEL,
  PRODUCT,
  PRICE,
  AUDIENCE,
  AGE,
  WEIGHT,
  LENGTH,
  SCREEN,
  ELECTRIC,
  ACCOUNT,
  CHAT,
  PREDICATE,
  ADDRESSING,
  FORMULA,
  PERSON,
  LEADER,
  TEAM;

  private static final Pattern NOT_IN_WORDS = Pattern.compile("[^\\p{L}\\d]+");
  private static final Map<Context, Set<List<String>>> PHRASES = readPhrases();
  private static final int MAX_PHRASE_WORDS = 3;
  private static final int NEARBY_WORDS = 7;

  /** Whether a phrase of this kind ends just before the match, with at most a colon or "là". */
  boolean precedes(Match match) {
    List<String> before = words(match.before(MAX_PHRASE_WORDS + 1));
    int last = before.size() - 1;
    return endsWithPhrase(
        last > 0 && before.get(last).equals("là") ? before.subList(0, last) : before);
  }

  /** Whether a phrase of this kind ends before the match, with only spaces between. */
  boolean touches(Match match) {
    String before = match.before(MAX_PHRASE_WORDS);
    return !before.isEmpty()
        && Character.isLetterOrDigit(before.charAt(before.length() - 1))
        && endsWithPhrase(words(before));
  }

  /** Whether a phrase of this kind starts just after the match. */
  boolean follows(Match match) {
    String after = match.after(MAX_PHRASE_WORDS);
    return !after.isEmpty() && Character.isLetter(after.charAt(0)) && hasPhraseAt(words(after), 0);
  }

  /** Whether a phrase of this kind is among the last few words before the match. */
  boolean isNearBefore(Match match) {
    return isAmong(words(match.before(NEARBY_WORDS)));
  }

  /** Whether a phrase of this kind is among the next few words after the match. */
  boolean isNearAfter(Match match) {
    return isAmong(words(match.after(NEARBY_WORDS)));
  }

  /** The phrases of this kind, in the spelling of {@link Spelling#key}. */
  List<String> phrases() {
    return PHRASES.get(this).stream().map(words -> String.join(" ", words)).toList();
  }

  private boolean isAmong(List<String> words) {
    return IntStream.range(0, words.size()).anyMatch(start -> hasPhraseAt(words, start));
  }

  private boolean hasPhraseAt(List<String> words, int start) {
    for (int end = Math.min(words.size(), start + MAX_PHRASE_WORDS); end > start; end--) {
      if (PHRASES.get(this).contains(words.subList(start, end))) {
        return true;
      }
    }
    return false;
  }

  private boolean endsWithPhrase(List<String> words) {
    for (int start = Math.max(0, words.size() - MAX_PHRASE_WORDS); start < words.size(); start++) {
      if (PHRASES.get(this).contains(words.subList(start, words.size()))) {
        return true;
      }
    }
    return false;
  }

  /** The words of a text in one spelling, without its punctuation. */
  private static List<String> words(String text) {
    return NOT_IN_WORDS.splitAsStream(Spelling.key(text)).filter(word -> !word.isEmpty()).toList();
  }

  private static Map<Context, Set<List<String>>> readPhrases() {
    Map<Context, Set<List<String>>> phrases = new EnumMap<>(Context.class);
    for (Row row : Tables.load("context").rows()) {
      Context kind = valueOf(row.cell(0).toUpperCase(Locale.ROOT));
      for (String phrase : row.cells().subList(1, row.cells().size())) {
        phrases.computeIfAbsent(kind, any -> new HashSet<>()).add(words(phrase));
      }
    }
    return phrases;
  }
}
