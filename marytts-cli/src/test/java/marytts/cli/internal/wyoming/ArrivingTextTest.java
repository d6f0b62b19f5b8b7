package marytts.cli.internal.wyoming;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import org.junit.Test;

/** Where streamed text is cut. */
public class ArrivingTextTest {
  private static final ArrivingText.Splitter PORTUGUESE =
      new FrontEnd(Language.forLocale("pt"))::sentences;

  private static String whole(ArrivingText text, String piece, boolean paused) {
    text.add(piece);
    return text.takeWhole(PORTUGUESE, paused);
  }

  @Test
  public void aSentenceIsWholeOnceNothingCanContinueIt() {
    assertEquals("Oi.", whole(new ArrivingText(), "Oi. ", false));
    assertEquals("Oi. Sim!", whole(new ArrivingText(), "Oi. Sim! Nã", false));
    for (String open : List.of("Oi.", "Veja o Sr. ", "\"Vem?\" ", "Bom dia, ")) {
      assertEquals(open, "", whole(new ArrivingText(), open, false));
    }
  }

  @Test
  public void aPauseEndsASentenceButNotANumber() {
    assertEquals("Oi.", whole(new ArrivingText(), "Oi.", true));
    assertEquals("", whole(new ArrivingText(), "Custa 1.", true));
    assertEquals("", whole(new ArrivingText(), "Bom di", true));
  }

  @Test
  public void ssmlIsCutIntoDocumentsWithItsOpenElements() {
    ArrivingSsml ssml = new ArrivingSsml();
    String open = "<speak><prosody rate='a>b'>";
    assertEquals("", whole(ssml, "<?xml version='1.0'?><speak><pros", false));
    assertEquals(
        "<?xml version='1.0'?>" + open + "Oi.</prosody></speak>",
        whole(ssml, "ody rate='a>b'>Oi. Sim", false));
    assertEquals("", whole(ssml, "<sub alias='x'>A. B. C</sub><!-- Um. </s> -->", false));
    assertTrue(whole(ssml, "</prosody></speak>", false).startsWith(open + " Sim<sub"));
    assertEquals("", ssml.takeRest());
    assertEquals("", whole(new ArrivingSsml(), "<speak><prosody duration='3s'>Oi. Sim. ", false));
  }

  @Test
  public void noCharacterIsLostOrRepeated() {
    List<String> bits =
        List.of("Oi", "sim", ".", "?", " ", " ", "\n", "3", "Sr.", "**", "\"", "😀", "…");
    Random random = new Random(7);
    for (int run = 0; run < 200; run++) {
      ArrivingText text = new ArrivingText();
      StringBuilder sent = new StringBuilder();
      StringBuilder taken = new StringBuilder();
      for (int i = 0; i < 30; i++) {
        String piece = bits.get(random.nextInt(bits.size()));
        sent.append(piece);
        taken.append(whole(text, piece, random.nextInt(5) == 0));
      }
      assertEquals(sent.toString(), taken + text.takeRest());
    }
  }
}
