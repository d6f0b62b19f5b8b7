package marytts.language.vi.internal.normalise;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import marytts.language.common.internal.wording.ShortForms.Place;
import marytts.language.common.lexicon.LexiconTable.Row;
import marytts.language.vi.internal.lexicon.Tables;
import marytts.language.vi.internal.pronunciation.Pronouncer;
import marytts.language.vi.internal.pronunciation.SyllableParser;
import org.junit.Test;

public class SensesTest {
  private static boolean holds(String condition, String before, String after) {
    String sentence = before + "XY" + after;
    return PhraseCondition.parse(condition)
        .test(new Place(sentence, before.length(), before.length() + 2));
  }

  @Test
  public void conditionsMatchWholeWordsInAnyCaseAndSpelling() {
    assertTrue(holds("after: thế kỷ, hòa", "THẾ KỈ ", ""));
    assertTrue(holds("after: thế kỷ, hòa", "hoà: ", ""));
    assertFalse(holds("after: an", "ban ", ""));
    assertFalse(holds("before: an", "", " anh"));
    assertFalse(holds("after: 8", "18 ", ""));
    assertTrue(holds("near: PRICE", "", " có giá rẻ"));
    assertTrue(holds("before: NUMBER %", "", " 2,5%"));
    assertTrue(holds("not before: NAME", "", " huế"));
    assertFalse(holds("not before: NAME", "", " Huế"));
  }

  /**
   * A condition is compiled on first use, so a slip in the tables would fail somebody's request.
   */
  @Test
  public void everyRowHasSoundConditionsAndSpeakableWords() {
    for (String table : List.of("senses", "unit-senses")) {
      for (Row row : Tables.load(table).rows()) {
        for (String cell : row.cells().subList(2, row.cells().size())) {
          if (PhraseCondition.isOne(cell)) {
            assertEquals(cell, cell.startsWith("not "), holds(cell, "¤ ", " ¤"));
          }
        }
        for (String word : row.cell(1).split(" ")) {
          assertTrue(word, SyllableParser.isSyllable(word) || Pronouncer.isForeignWord(word));
        }
      }
    }
  }

  @Test
  public void theFastWayForPlainSyllablesHidesNoShortForm() {
    List<String> hidden = new ArrayList<>();
    for (String table : List.of("abbreviations", "chat", "senses")) {
      for (Row row : Tables.load(table).rows()) {
        for (String form : row.cell(0).split(" ")) {
          if (PlainText.read(form, 0).isPresent()) {
            hidden.add(form);
          }
        }
      }
    }
    assertEquals(List.of(), hidden);
  }
}
