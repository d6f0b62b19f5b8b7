package marytts.language.common.internal.english;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.Test;

public class EnglishTest {
  private static String say(String word) {
    return English.pronounce(word).stream()
        .map(s -> s.sounds().stream().map(Object::toString).collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" . "));
  }

  @Test
  public void readsListedWordsInAnyCaseAndWithApostrophes() {
    assertEquals("K ER1 . N AH0 L", say("colonel"));
    assertEquals("AO1 F", say("OFF"));
    assertEquals("D OW1 N T", say("don’t"));
    assertEquals("M AH0 K . D AA1 . N AH0 L D Z", say("McDonald's"));
    assertEquals("R OW1 . Z IH0 Z", say("Rose's"));
    assertEquals("K AE1 T S", say("cat's"));
  }

  @Test
  public void compoundsKeepTheirWordsAndTheFirstStress() {
    assertEquals("HH OW1 M . S T EY2", say("homestay"));
    assertEquals("M EY1 N . B AO2 R D Z", say("mainboards"));
    assertEquals("W AH1 N . D R AY2 V", say("OneDrive"));
  }

  @Test
  public void guessesUnlistedWords() {
    assertEquals(Familiarity.UNKNOWN, English.familiarity("flumption"));
    assertEquals("F L AH1 M P . SH AH0 N", say("flumption"));
  }

  @Test
  public void soundsKnowTheirLetters() {
    assertEquals(
        List.of("kn", "igh", "t"),
        English.pronounce("knight").get(0).sounds().stream().map(EnglishSound::letters).toList());
  }

  @Test
  public void ranksWordsByFamiliarity() {
    assertEquals(
        List.of(Familiarity.values()),
        Stream.of("xablau", "Kowalczyk", "Kennedy's", "lighthouse", "WATER")
            .map(English::familiarity)
            .toList());
  }

  @Test
  public void anyTextHasOneMainStressOrNoSound() {
    int[] alphabet = "aeioustrnhkEAS'’é-1語".codePoints().toArray();
    Random random = new Random(3);
    for (int trial = 0; trial < 300; trial++) {
      int[] letters =
          random.ints(random.nextInt(40), 0, alphabet.length).map(i -> alphabet[i]).toArray();
      String word = new String(letters, 0, letters.length);
      List<EnglishSyllable> syllables = English.pronounce(word);
      assertEquals(
          word,
          Math.min(1, syllables.size()),
          syllables.stream().filter(s -> s.stress() == 1).count());
    }
  }

  @Test
  public void givesBackTheDictionaryThatItWasMadeFrom() throws IOException {
    Path file =
        Path.of(System.getProperty("shared.dir", "../shared"), "data/text/en/cmudict.txt.gz");
    assumeTrue("needs the shared data", Files.exists(file));
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      for (int i = 0; i < lines.size(); i += 40) {
        String[] entry = lines.get(i).split(" ", 2);
        if (entry[0].matches("[a-z]+") && English.familiarity(entry[0]) != Familiarity.UNKNOWN) {
          assertEquals(
              entry[1].replaceAll("\\d| #.*", ""), say(entry[0]).replaceAll("\\d| \\.", ""));
        }
      }
    }
  }

  @Test
  public void tellsEnglishFromALanguageOfOtherLetters() {
    String words =
        "casa menina janela cavalo banana panela camisa salada batata tomate cabelo amarelo";
    Foreignness judge = new Foreignness(LetterModel.train(List.of(words.split(" "))));
    assertTrue(judge.isEnglish("weekend"));
    assertTrue(judge.isEnglish("Skincare"));
    assertFalse(judge.isEnglish("canela"));
    assertFalse(judge.isEnglish("camelô"));
  }

  @Test
  public void aModelOfOneWordGivesItAllTheProbability() {
    LetterModel model = LetterModel.train(Collections.nCopies(1000, "ab"));
    assertEquals(0, model.logProbability("AB"), 0.01);
    assertTrue(model.logProbability("ba") < -15);
  }
}
