package marytts.language.common.internal.prosody;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.TuneScope;
import marytts.language.common.utterance.Word;

/**
 * Finds the questions and exclamations of one sentence by its punctuation.
 *
 * <p>Each ends at its {@code ?} or {@code !}. It starts at its {@code ¿} or {@code ¡}, else where
 * the quotation or the brackets that close with it opened, else after the one before. The language
 * then names its tune, and may narrow it.
 */
public final class ScopeFinder {
  private static final String CLOSING_MARKS = ".!?…";

  /** What opens and what closes a quotation or an aside. */
  private static final List<String> PAIRS = List.of("\"\"", "''", "«»", "()", "[]");

  private final List<Word> words;
  private final List<String> marks;

  private ScopeFinder(List<Word> words, List<String> marks) {
    this.words = words;
    this.marks = marks;
  }

  /**
   * The scopes in order, none of them that of a statement.
   *
   * @param marks the punctuation before each word, and then that after the last; "" for none
   * @param tuneScope the language's method of that name
   */
  public static List<TuneScope> find(
      List<Word> words,
      List<String> marks,
      BiFunction<List<List<Word>>, String, TuneScope> tuneScope) {
    ScopeFinder finder = new ScopeFinder(words, marks);
    List<TuneScope> scopes = new ArrayList<>();
    int from = 0;
    for (int end = 1; end <= words.size(); end++) {
      String closing = finder.closingMarks(end);
      if (end == words.size() || closing.contains("?") || closing.contains("!")) {
        int first = finder.start(from, end, closing);
        TuneScope scope =
            tuneScope.apply(finder.clauses(first, end), closing + finder.implied(first, closing));
        if (scope.type() != SentenceType.STATEMENT) {
          scopes.add(scope.shifted(first));
        }
        from = end;
      }
    }
    return scopes;
  }

  /** A mark alone in brackets is the writer's comment: {@code 30 (?) vezes}. */
  private String closingMarks(int gap) {
    String all = marks.get(gap);
    StringBuilder closing = new StringBuilder();
    for (int i = 0; i < all.length() && "([".indexOf(all.charAt(i)) < 0; i++) {
      if (CLOSING_MARKS.indexOf(all.charAt(i)) >= 0) {
        closing.append(all.charAt(i));
      }
    }
    return closing.toString();
  }

  /** The mark that a writer opened and forgot to close. */
  private String implied(int first, String closing) {
    String opening = marks.get(first);
    if (opening.contains("¿") && !closing.contains("?")) {
      return "?";
    }
    return opening.contains("¡") && !closing.contains("!") ? "!" : "";
  }

  private int start(int from, int end, String closing) {
    for (int gap = end - 1; gap >= from; gap--) {
      if (marks.get(gap).contains("¿") || marks.get(gap).contains("¡")) {
        return gap;
      }
    }
    int start = from;
    if (!closing.isEmpty()) {
      String after = marks.get(end).substring(marks.get(end).indexOf(closing.charAt(0)));
      for (String pair : PAIRS) {
        if (after.indexOf(pair.charAt(1)) >= 0) {
          start = Math.max(start, stillOpen(pair, end));
        }
      }
    }
    return Math.max(start, afterIntroduction(from, end));
  }

  /** Where the pair opened that is open at a word's end; 0 if none is. */
  private int stillOpen(String pair, int end) {
    int opened = -1;
    for (int gap = 0; gap <= end; gap++) {
      for (char mark : marks.get(gap).toCharArray()) {
        if (gap == end && CLOSING_MARKS.indexOf(mark) >= 0) {
          break;
        } else if (opened >= 0 && mark == pair.charAt(1)) {
          opened = -1;
        } else if (mark == pair.charAt(0) && gap < end) {
          opened = gap;
        }
      }
    }
    return Math.max(0, opened);
  }

  /** Speech that a colon and a dash bring in: {@code Ele perguntou: — Vamos?} */
  private int afterIntroduction(int from, int end) {
    int gap = end - 1;
    while (gap > from && !marks.get(gap).contains(":—") && !marks.get(gap).contains(":–")) {
      gap--;
    }
    return gap;
  }

  private List<List<Word>> clauses(int first, int end) {
    List<List<Word>> clauses = new ArrayList<>();
    int start = first;
    for (int gap = first + 1; gap <= end; gap++) {
      if (gap == end || marks.get(gap).contains(",")) {
        clauses.add(words.subList(start, gap));
        start = gap;
      }
    }
    return clauses;
  }
}
