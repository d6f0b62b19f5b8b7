package marytts.language.es;

import static org.junit.Assert.assertEquals;

import com.ibm.icu.text.RuleBasedNumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.text.SayAs;
import org.junit.Test;

public class NormalisationTest {
  private static String stated(SayAs kind, String text) {
    return String.join(" ", Spanish.LANGUAGE.normaliseAs(kind, text));
  }

  @Test
  public void everyRowOfTheTableIsReadAsItSays() {
    List<String> wrong = new ArrayList<>();
    for (LexiconTable.Row row : LexiconTable.load(Spanish.class, "readings.tsv").rows()) {
      String found = Spanish.words(row.cell(0));
      if (!found.equals(row.cell(1))) {
        wrong.add(row.cell(0) + " => " + found);
      }
    }
    assertEquals("", String.join("\n", wrong));
  }

  @Test
  public void cardinalsAgreeWithIcu() {
    RuleBasedNumberFormat icu =
        new RuleBasedNumberFormat(new Locale("es"), RuleBasedNumberFormat.SPELLOUT);
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      long number = random.nextLong(1L << 1 + random.nextInt(49));
      // The host's ICU 54 misspells "billones".
      String expected =
          icu.format(number, "%spellout-numbering")
              .replace("\u00ad", "")
              .replace("billion", "billon");
      assertEquals(expected, stated(SayAs.CARDINAL, Long.toString(number)));
    }
  }

  @Test
  public void aStatedKindSettlesTheReading() {
    assertEquals("eñe a con tilde uno arroba", stated(SayAs.CHARACTERS, "Ñá1@"));
    assertEquals("dos cero , dos cuatro", stated(SayAs.DIGITS, "20-24"));
    assertEquals("catorce", stated(SayAs.CARDINAL, "XIV"));
    assertEquals("cuadragésimo quinto", stated(SayAs.ORDINAL, "45"));
    assertEquals("uno de febrero", stated(SayAs.DATE, "1/2"));
    assertEquals("nueve y cuarto", stated(SayAs.TIME, "9.15"));
    assertEquals("más treinta y cuatro , noventa y uno", stated(SayAs.TELEPHONE, "+34 91"));
    assertEquals("dos euros con cinco céntimos", stated(SayAs.CURRENCY, "2,05"));
    assertEquals("mañana", stated(SayAs.DATE, "mañana"));
  }

  @Test
  public void theDotOfAShortFormEndsNoSentence() {
    for (String text :
        List.of(
            "El Sr. Gil vive en EE. UU. desde 2010.", "Son 2 kg. de pan.", "A las 9 a. m. abre.")) {
      assertEquals(text, 1, Spanish.FRONT_END.analyse(text).size());
      assertEquals(text, 1, Spanish.utterance(text).phrases().size());
    }
    assertEquals(2, Spanish.FRONT_END.analyse("Vimos el mar. Era azul.").size());
    assertEquals(2, Spanish.utterance("Vive en EE. UU. Su hermana no.").phrases().size());
  }
}
