package marytts.language.common.lexicon;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.Map;
import org.junit.Test;

public class LexiconTableTest {
  @Test
  public void skipsCommentsButNotTheHashAsAKey() {
    LexiconTable table = new LexiconTable("t.tsv", "# note\r\n\r\n#\thash\r\na\tb c\r\n");
    assertEquals(Map.of("#", "hash", "a", "b c"), table.toMap());
  }

  @Test
  public void namesTheLineOfARepeatedKeyOrAMissingCell() {
    assertEquals("t.tsv:3: 'a' is listed twice", refusal("a\t1\n\na\t2"));
    assertEquals("t.tsv:1: expected 2 cells parted by tabs", refusal("a 1"));
  }

  private static String refusal(String text) {
    return assertThrows(IllegalArgumentException.class, new LexiconTable("t.tsv", text)::toMap)
        .getMessage();
  }
}
