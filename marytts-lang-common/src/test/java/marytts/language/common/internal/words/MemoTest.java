package marytts.language.common.internal.words;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Test;

public class MemoTest {
  private final AtomicInteger calls = new AtomicInteger();
  private final Memo<Integer> memo = new Memo<>(word -> calls.incrementAndGet());

  @Test
  public void aWordIsWorkedOutOnceUntilTooManyOthersHaveCome() {
    int first = memo.of("a");
    assertEquals(first, (int) memo.of("a"));
    for (int word = 0; word < Memo.MOST_WORDS; word++) {
      memo.of("word " + word);
    }
    assertNotEquals(first, (int) memo.of("a"));
  }

  @Test
  public void aVeryLongWordIsNotKept() {
    String word = "a".repeat(Memo.LONGEST_WORD + 1);
    assertNotEquals(memo.of(word), memo.of(word));
  }
}
