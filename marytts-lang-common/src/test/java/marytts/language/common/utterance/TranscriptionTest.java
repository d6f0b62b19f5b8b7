package marytts.language.common.utterance;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.Test;

public class TranscriptionTest {
  private static final PhoneSet PLAIN = phoneSet("");
  private static final PhoneSet TONAL = phoneSet("<tone ph='1'/><tone ph='2'/>");

  private static PhoneSet phoneSet(String tones) {
    String xml =
        "<allophones features='x'><silence ph='_'/><vowel ph='a'/><vowel ph='a~'/>"
            + "<consonant ph='t'/><consonant ph='tS'/>"
            + tones
            + "</allophones>";
    return PhoneSet.read(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  public void readsWithOrWithoutSpaces() {
    List<Syllable> expected =
        List.of(
            new Syllable(List.of("tS", "a~"), true, 0), new Syllable(List.of("t", "a"), false, 0));
    assertEquals(expected, Transcription.parse("'tSa~-,ta", PLAIN));
    assertEquals("' tS a~ - t a", Transcription.format(expected));
    assertEquals(expected, Transcription.parse(Transcription.format(expected), PLAIN));
  }

  @Test
  public void aSyllableWithoutAToneHasTheFirst() {
    assertEquals("t a 2 - a 1", Transcription.format(Transcription.parse("ta2-a", TONAL)));
  }

  @Test
  public void namesWhatIsWrong() {
    assertEquals("unknown phone or tone 'pau' in \"t pau a\"", refusal("t pau a"));
    assertEquals("unknown phone or tone '3' in \"a 3\"", refusal("a 3"));
    assertEquals("two tones on one syllable in \"a 1 2\"", refusal("a 1 2"));
    assertEquals("a syllable needs at least one phone in \"a -\"", refusal("a -"));
  }

  private static String refusal(String text) {
    return assertThrows(IllegalArgumentException.class, () -> Transcription.parse(text, TONAL))
        .getMessage();
  }
}
