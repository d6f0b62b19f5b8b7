package marytts.language.common.lexicon;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.Test;

public class UserLinesTest {
  private static String read(String text) {
    UserLines lines = new UserLines();
    return text.lines()
        .flatMap(line -> lines.read(line).stream())
        .map(entry -> entry.written() + "→" + entry.reading())
        .collect(Collectors.joining(" / "));
  }

  @Test
  public void columnsAfterTheSecondAreNotes() {
    for (String separator : List.of(",", ";", "\t", "|")) {
      for (String note :
          List.of("nome da firma", "a; b = c", "\"x, y\"", "\"duas\nlinhas, sim\"")) {
        String text = String.join(separator, "ACME", "áqui mê", note) + "\nb" + separator + "bê";
        assertEquals(text, "ACME→áqui mê / b→bê", read(text));
      }
    }
  }

  @Test
  public void commasThatWereTypedStayInTheirCell() {
    assertEquals("a→um,dois", read("a = um,dois"));
    assertEquals("a→um, dois", read("a,um, dois"));
    assertEquals("a→1,5", read("a,1,5"));
    assertEquals("a,b,c→abc", read("a,b,c = abc"));
    assertEquals("1,5→um, e meio", read("\"1,5\",\"um, e meio\",nota"));
    assertEquals("5\"→cinco", read("\"5\"\"\";cinco"));
  }

  @Test
  public void passesOverExcelsSeparatorAndAHeader() {
    assertEquals("a=b→igual", read("sep=;\nPalavra;Pronúncia;Nota\na=b;igual"));
    assertEquals("ACME→áqui mê", read("nota, reading, word\nfirma, áqui mê, ACME"));
    assertEquals("a→b", read("word\tnote\treading\na\t\tb"));
    assertEquals("a→b", read("sep=\t\na\tb"));
    assertEquals("sep→setembro / word→reading", read("sep=setembro\nword,reading"));
  }
}
