package marytts.language.common.internal.words;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;

public class WordSetTest {
  private final WordSet set = WordSet.of(List.of("colar", "colou", "hà nội"));

  @Test
  public void findsWordsWholeOrInParts() {
    assertTrue(set.contains("colar"));
    assertFalse(set.contains("cola"));
    assertEquals(2, set.count("col", "ar", "er", "ou"));
    assertTrue(set.contains(List.of("ở", "hà", "nội"), 1, 2));
    assertFalse(set.contains(List.of("ở", "hà"), 1, 2));
  }
}
