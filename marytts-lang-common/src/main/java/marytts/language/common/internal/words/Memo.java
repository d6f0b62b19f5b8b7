package marytts.language.common.internal.words;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers the answers for recent words, in bounded memory. Shared by all threads, so an answer
 * must be immutable and depend on its word alone.
 */
public final class Memo<T> {
  /** A few thousand words make up most of any text. */
  static final int MOST_WORDS = 8192;

  static final int LONGEST_WORD = 48;

  private final Map<String, T> answers = new ConcurrentHashMap<>();
  private final Function<String, T> work;

  /** Takes what works out an answer. It may ask this memo about other words. */
  public Memo(Function<String, T> work) {
    this.work = work;
  }

  /** The answer for a word. */
  public T of(String word) {
    T answer = answers.get(word);
    if (answer == null) {
      answer = work.apply(word);
      if (answers.size() >= MOST_WORDS) {
        answers.clear();
      }
      if (word.length() <= LONGEST_WORD) {
        answers.put(word, answer);
      }
    }
    return answer;
  }
}
