package marytts.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import marytts.language.common.Language;
import marytts.language.common.internal.detect.LanguageDetector;
import org.junit.Test;

/** The profiles of all shipped languages, side by side. */
public class LanguageDetectionTest {
  private final LanguageDetector detector = new LanguageDetector(List.of("en", "pt", "vi", "es"));

  @Test
  public void shortCommandsAreToldApartWithOrWithoutAccents() {
    Map<String, List<String>> texts =
        Map.of(
            "pt",
                List.of(
                    "Olá, mundo!",
                    "A luz da sala foi ligada.",
                    "nao sei onde voce esta",
                    "Bom dia"),
            "vi", List.of("Xin chào", "Đã bật đèn phòng khách.", "hom nay troi dep qua", "CẢM ƠN"),
            "es",
                List.of(
                    "Hola, mundo.", "La luz del salón está encendida.", "¿Vamos?", "Buenos días"));
    for (Language language : Language.installed()) {
      String code = language.locale().getLanguage();
      texts
          .get(code)
          .forEach(text -> assertEquals(text, code, detector.guess(text).languageCode()));
    }
  }

  @Test
  public void aTextWithNoClueGetsTheFirstLanguageAndIsUnsure() {
    assertEquals(new LanguageDetector.Guess("en", false), detector.guess("12:30"));
    assertFalse(detector.guess("A").isSure());
    assertTrue(detector.guess("Claro, já acendi as luzes.").isSure());
  }
}
