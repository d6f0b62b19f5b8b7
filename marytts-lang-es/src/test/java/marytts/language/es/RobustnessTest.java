package marytts.language.es;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marytts.language.common.text.SayAs;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Utterance;
import org.junit.Test;

/** Any text gives well-formed speech, in a time that grows only with its length. */
public class RobustnessTest {
  private static final List<String> FRAGMENTS =
      List.of(
          ("0 1 2 3 12 21 30 000 1990 1.000.000.000 987654321 . , ' / - : ( ) ¿ ? + % º ª ° € $ @ # \""
                  + " h m s k M x kg km/h min mil er ra am p.m. ene mayo de la las y a o u í ü ñ qu ll"
                  + " mente EE. UU. C/ III X esta que tod @s /a 1/2 ½ ² ⁻³ ٣ ß İ ǅ 語 😀 \u0301 w sh")
              .split(" "));

  private static Stream<String> randomTexts(int seed) {
    Random random = new Random(seed);
    return Stream.generate(
            () ->
                random
                    .ints(1 + random.nextInt(8), 0, FRAGMENTS.size())
                    .mapToObj(i -> FRAGMENTS.get(i) + (random.nextInt(3) == 0 ? " " : ""))
                    .collect(Collectors.joining()))
        .limit(1000);
  }

  @Test
  public void lettersAndDigitsAreAlwaysSpokenInKnownPhones() {
    PhoneSet phones = Spanish.LANGUAGE.phoneSet();
    for (String text : randomTexts(1).toList()) {
      assertFalse(text, Spanish.FRONT_END.normalise(text).matches(".*\\d.*"));
      List<Utterance> spoken = Spanish.FRONT_END.analyse(text);
      assertFalse(text, spoken.isEmpty() && text.matches(".*[a-zA-Z\\d].*"));
      for (Syllable syllable : spoken.stream().flatMap(u -> u.syllables().stream()).toList()) {
        assertTrue(text, syllable.phones().stream().allMatch(phones::contains));
        assertTrue(text, syllable.phones().stream().filter(phones::isVowel).count() <= 1);
      }
    }
  }

  @Test
  public void markupCanBringAnyTextToAnyStage() {
    for (String text : randomTexts(2).toList()) {
      assertFalse(
          text, Spanish.LANGUAGE.pronounce(Spanish.LANGUAGE.tag(List.of(text)), 0).isEmpty());
      SayAs kind = SayAs.values()[text.length() % SayAs.values().length];
      assertFalse(text, Spanish.LANGUAGE.normaliseAs(kind, text).toString().matches(".*\\d.*"));
    }
  }

  @Test
  public void aRunWithoutEndIsCutIntoUtterances() {
    for (String piece : List.of("la", "z", "9", "1.", "a ", "EE. ")) {
      for (Utterance utterance : Spanish.FRONT_END.analyse(piece.repeat(1000))) {
        assertTrue(piece, utterance.segments().size() < 500);
      }
    }
  }
}
