package marytts.cli;

import static marytts.cli.TestHost.CLIENT;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.Test;

/** Spanish and its voice inside the real host. */
public class SpanishHostTest {
  private static final String TEXT = "El Sr. Ruiz vive en el 1.er piso y tiene 21 años. ¿Y tú?";

  private static String convert(String text, String type) throws IOException {
    return CLIENT.convert(text, "TEXT", type, "es_ES");
  }

  /** How far the voice moves, in semitones, from its first pitch target to its last. */
  private static double pitchChange(String text) throws IOException {
    List<Double> targetsHz =
        Pattern.compile("\\(\\d+,(\\d+)\\)")
            .matcher(convert(text, "ACOUSTPARAMS"))
            .results()
            .map(target -> Double.valueOf(target.group(1)))
            .toList();
    return 12 * Math.log(targetsHz.get(targetsHz.size() - 1) / targetsHz.get(0)) / Math.log(2);
  }

  @Test
  public void everySpellingOfTheLocaleGetsTheSpanishVoice() throws IOException {
    Sound named = CLIENT.sound(TEXT, "LOCALE", "es_ES", "VOICE", "es-dona-hsmm");
    assertTrue(named.isSpeechLike());
    for (String locale : List.of("es", "es_ES", "es-ES")) {
      assertArrayEquals(locale, named.samples(), CLIENT.sound(TEXT, "LOCALE", locale).samples());
    }
  }

  @Test
  public void aDocumentOfAnyStageSoundsLikeItsText() throws IOException {
    String text = "Mi amigo y el agua de la amiga, ¿están en Burgos?";
    Sound direct = CLIENT.sound(text, "LOCALE", "es");
    for (String type : List.of("WORDS", "PHONEMES", "ALLOPHONES")) {
      Sound resumed = CLIENT.sound(convert(text, type), "INPUT_TYPE", type, "LOCALE", "es");
      assertArrayEquals(type, direct.samples(), resumed.samples());
    }
  }

  @Test
  public void aYesNoQuestionRisesAndAWhQuestionFalls() throws IOException {
    assertTrue(pitchChange("¿Viene mañana Manolo?") > 3);
    assertTrue(pitchChange("¿Dónde vive Manolo?") < -3);
  }

  @Test
  public void markupStatesKindsAndPhones() throws IOException {
    String ssml =
        "<speak version='1.0' xmlns='http://www.w3.org/2001/10/synthesis' xml:lang='es-ES'>"
            + "<say-as interpret-as='ordinal'>7</say-as> "
            + "<phoneme alphabet='ipa' ph='ˈka.ʎe'>x</phoneme></speak>";
    String xml = CLIENT.convert(ssml, "SSML", "ALLOPHONES", "es");
    assertTrue(xml, xml.contains("séptimo"));
    String phones =
        Pattern.compile("<ph p=\"(\\w+)\"")
            .matcher(xml)
            .results()
            .map(phone -> phone.group(1))
            .collect(Collectors.joining(" "));
    assertEquals("s E B t i m o k A L e", phones);
  }
}
