package marytts.language.common.internal.english;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import marytts.language.common.lexicon.LexiconTable;
import org.junit.Test;

public class SoundTableTest {
  private static List<String> adapt(String word) {
    return new SoundTable(LexiconTable.load(SoundTableTest.class, "sounds.tsv"))
        .adapt(word).stream().map(s -> String.join("", s.phones()) + s.stress()).toList();
  }

  @Test
  public void rowsSeeEdgesNeighboursAndLetters() {
    assertEquals(List.of("isTa1"), adapt("star").subList(0, 1));
    assertEquals(List.of("ca1", "co!0"), adapt("lemon"));
    assertEquals(List.of("ca1", "cow0"), adapt("table"));
    assertEquals(List.of("va!1", "ca0"), adapt("victor"));
  }

  @Test
  public void aTableMustReadEveryPhone() {
    LexiconTable table = LexiconTable.load(SoundTableTest.class, "no-vowels.tsv");
    String message =
        assertThrows(IllegalArgumentException.class, () -> new SoundTable(table)).getMessage();
    assertTrue(message, message.contains("[AA0, AA1"));
  }
}
