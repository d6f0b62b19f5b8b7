package marytts.voicebuilder.annotation;

import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeNoException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import marytts.hsmm.model.Stream;
import marytts.language.common.utterance.Phrase;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;
import marytts.voicebuilder.alignment.Alignment;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class AnnotationTest {
  private static final String PRAAT_SCRIPT =
      """
      Text writing preferences: "UTF-8"
      Read from file: "a.TextGrid"
      for tier to 3
        interval = Get interval at time: tier, 0.22
        label$ = Get label of interval: tier, interval
        start = Get start time of interval: tier, interval
        appendFileLine: "read.txt", label$, " from ", start
      endfor
      """;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  /** Silence, "s", "O", a pause, "a" and silence, each ten frames of 5 ms. */
  private static Annotation annotation(int firstFrame, int recordedFrames) {
    Utterance utterance =
        new Utterance(
            List.of(phrase("\"só\"", "s", "O"), phrase("há", "a")), SentenceType.values()[0]);
    int[] stateFrames = new int[6 * Stream.STATES];
    Arrays.fill(stateFrames, 10 / Stream.STATES);
    return Annotation.of(
        new Alignment(null, utterance, stateFrames), firstFrame, recordedFrames, 0.005);
  }

  private static Phrase phrase(String word, String... phones) {
    Syllable syllable = new Syllable(List.of(phones), true, Syllable.NO_TONE);
    return new Phrase(List.of(new Word(word, "x", true, List.of(syllable))), true);
  }

  @Test
  public void silenceThatWasCutOffComesBack() {
    assertEquals(
        """
        #
        1.050000 125 _
        1.100000 125 s
        1.150000 125 O
        1.200000 125 _
        1.250000 125 a
        2.000000 125 _
        """,
        LabFile.format(annotation(200, 400)));
  }

  @Test
  public void marginsThatWereAddedGoAndEachSegmentKeepsAFrame() {
    assertEquals(
        """
        #
        0.005000 125 _
        0.010000 125 s
        0.040000 125 O
        0.090000 125 _
        0.120000 125 a
        0.125000 125 _
        """,
        LabFile.format(annotation(-22, 25)));
  }

  @Test
  public void praatReadsTheTextGrid() throws Exception {
    Path folder = temporary.getRoot().toPath();
    Files.writeString(folder.resolve("a.TextGrid"), TextGrid.format(annotation(20, 100)));
    Path script = Files.writeString(folder.resolve("read.praat"), PRAAT_SCRIPT);
    try {
      Process praat =
          new ProcessBuilder("praat", "--no-pref-files", "--run", script.toString())
              .redirectErrorStream(true)
              .start();
      String output = new String(praat.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(output, 0, praat.waitFor());
    } catch (IOException e) {
      assumeNoException("Praat is not installed", e);
    }
    assertEquals(
        List.of("\"só\" from 0.15", "' s O from 0.15", "O from 0.2"),
        Files.readAllLines(folder.resolve("read.txt")));
  }
}
