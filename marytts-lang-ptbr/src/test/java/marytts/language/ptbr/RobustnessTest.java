package marytts.language.ptbr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import marytts.language.common.text.SayAs;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Utterance;
import org.junit.Test;

/** Whatever comes in, well-formed speech comes out. */
public class RobustnessTest {
  private static final String[] PIECES =
      String.join(
              " ",
              "0 1 2 9 12 000 2024 . , / - : ( ) + % º ª ° h x m km mil R$ $ € @ # _ * '",
              "a e i o u ã õ é ü y w q g n l r s ç ch mente inho zinho A I V X D Sr www com",
              "seg ter de dia lei nota João anos forno \" ″ = (s) (a) 1/2 10/12 99999999999 , 0,5 T c. n x s 's Mc son er",
              "😀 語 ñ ß İ ½ ⅟ ² ٣ \u0301 ǅ ŉ")
          .split(" ");
  private static final int TRIALS = 1500;
  private static final Pattern WORD = Pattern.compile("\\p{L}+");

  private static String randomText(Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(10); i >= 0; i--) {
      text.append(PIECES[random.nextInt(PIECES.length)]).append(random.nextInt(4) == 0 ? " " : "");
    }
    return text.toString();
  }

  private static void checkSyllables(String text, List<Syllable> syllables) {
    PhoneSet phones = Pt.LANGUAGE.phoneSet();
    assertFalse(text, syllables.isEmpty());
    for (Syllable syllable : syllables) {
      assertEquals(text, 1, syllable.phones().stream().filter(phones::isVowel).count());
    }
  }

  @Test
  public void randomTextIsSpoken() {
    Random random = new Random(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      String text = randomText(random);
      List<Utterance> utterances = Pt.FRONT_END.analyse(text);
      assertTrue(text, !utterances.isEmpty() || !text.matches(".*[\\p{L}\\d].*"));
      for (Utterance utterance : utterances) {
        checkSyllables(text, utterance.syllables());
        for (ContextFeature feature : Pt.LANGUAGE.features()) {
          assertEquals(
              text, utterance.syllables().size(), feature.bySyllable().apply(utterance).size());
        }
      }
    }
  }

  @Test
  public void eachStageTakesAnyText() {
    Random random = new Random(2);
    for (int trial = 0; trial < TRIALS; trial++) {
      String text = randomText(random);
      List<TaggedWord> tagged = Pt.LANGUAGE.tag(List.of(text));
      checkSyllables(text, Pt.LANGUAGE.pronounce(tagged, 0));
      SayAs kind = SayAs.values()[trial % SayAs.values().length];
      String words = String.join(" ", Pt.LANGUAGE.normaliseAs(kind, text));
      assertFalse(text + " as " + words, words.matches(".*\\d.*"));
    }
  }

  @Test
  public void endlessWordsBecomeUtterancesOfBoundedLength() {
    for (String unit : List.of("ae", "b", "7", "a-", "casa ")) {
      List<Utterance> utterances = Pt.FRONT_END.analyse(unit.repeat(1500));
      assertTrue(unit, utterances.size() > 1);
      utterances.forEach(each -> assertTrue(unit, each.segments().size() < 400));
    }
  }

  @Test
  public void noWordOfRealTextIsDropped() throws IOException {
    for (String line : Files.readAllLines(Pt.data("sentences.txt"))) {
      long spoken =
          Pt.words(line).stream().flatMap(word -> WORD.matcher(word.text()).results()).count();
      assertTrue(line, spoken >= WORD.matcher(line).results().count());
    }
  }
}
