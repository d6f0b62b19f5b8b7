package marytts.language.common.internal.accents;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Test;

public class AccentTrainingTest {
  private static final AccentTraining TRAINING =
      new AccentTraining(
          Collections.nCopies(
                  60,
                  List.of(
                      "ela está aqui",
                      "vi esta casa",
                      "o ônibus",
                      "a ação",
                      "a nação",
                      "a lição",
                      "a poção",
                      "a ração"))
              .stream()
              .flatMap(List::stream)
              .toList(),
          Map.of("ônibus", 100L, "onibus", 3L),
          Set.of("esta", "está")::contains,
          word -> "");

  private static String restore(String sentence) {
    return String.join(" ", TRAINING.restorer().restoreWords(List.of(sentence.split(" "))));
  }

  @Test
  public void aSpellingThatIsNoWordGetsItsAccentsInItsOwnCase() {
    assertEquals("Ônibus e ÔNIBUS", restore("Onibus e ONIBUS"));
  }

  @Test
  public void contextChoosesBetweenWords() {
    assertEquals(
        "ela está aqui , vi esta casa , o ônibus",
        restore("ela esta aqui , vi esta casa , o onibus"));
  }

  @Test
  public void aSentenceWithAccentsKeepsItsWords() {
    assertEquals("ela esta aqui , o ônibus", restore("ela esta aqui , o ônibus"));
  }

  @Test
  public void anEndingIsTrustedOnlyInABareSentence() {
    assertEquals("o ônibus da estação", restore("o onibus da estacao"));
    assertEquals("a estacao", restore("a estacao"));
  }

  @Test
  public void aModelIsReadBackAndACutOneRefused() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TRAINING.write(out);
    byte[] bytes = out.toByteArray();
    AccentModel model = AccentModel.read(new ByteArrayInputStream(bytes), "model");
    assertEquals("ô.....", model.spellings("onibus").get(0).pattern());
    assertThrows(
        IllegalStateException.class,
        () -> AccentModel.read(new ByteArrayInputStream(bytes, 0, bytes.length - 1), "model"));
  }
}
