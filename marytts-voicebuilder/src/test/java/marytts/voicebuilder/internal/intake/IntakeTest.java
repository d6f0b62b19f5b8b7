package marytts.voicebuilder.internal.intake;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import marytts.hsmm.model.Excitation;
import marytts.hsmm.model.SignalFormat;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.language.common.Language;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;
import marytts.voicebuilder.Reader;
import marytts.voicebuilder.Shipped;
import marytts.voicebuilder.alignment.AlignedCorpus;
import marytts.voicebuilder.alignment.Suspect;
import marytts.voicebuilder.annotation.AlignmentFiles;
import marytts.voicebuilder.corpus.Checks;
import marytts.voicebuilder.corpus.Problem;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.internal.labels.LabFolder;
import marytts.voicebuilder.work.Cache;
import marytts.voicebuilder.work.Progress;
import marytts.voicebuilder.work.Workers;
import org.junit.After;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** All corpora here share their recordings and their cache, and differ in their lists. */
public class IntakeTest {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static final int ROWS = Reader.TEXTS.size();
  private static final int HESITANT = 3;
  private static final List<Path> AUDIO = new ArrayList<>();
  private static double hesitationSeconds;

  private final Workers workers = new Workers(2, Progress.SILENT);

  @BeforeClass
  public static void record() throws IOException {
    for (int i = 0; i < ROWS; i++) {
      AUDIO.add(
          Reader.write(FOLDER.newFile().toPath(), i == HESITANT ? hesitant() : Reader.say(i)));
    }
  }

  /** Stops for 0.8 s after the first syllable of "sumiço". */
  private static float[] hesitant() {
    Utterance utterance = Shipped.utterance("pt_BR", Reader.TEXTS.get(HESITANT));
    int word = utterance.words().stream().map(Word::text).toList().indexOf("sumiço");
    int segment = utterance.segments().stream().map(Segment::word).toList().indexOf(word) + 2;
    HsmmEngine voice = Shipped.voice("pt_BR");
    int at =
        Reader.RATE_HZ / 4
            + voice.frameShiftSamples()
                * Arrays.stream(voice.prepare(utterance).predictFrames(1), 0, segment).sum();
    hesitationSeconds = (double) at / Reader.RATE_HZ;
    float[] fluent = Reader.say(HESITANT);
    return Reader.join(
        List.of(
            Arrays.copyOf(fluent, at),
            new float[Reader.RATE_HZ * 4 / 5],
            Arrays.copyOfRange(fluent, at, fluent.length)));
  }

  @After
  public void stop() {
    workers.close();
  }

  private static List<Recording> list(IntUnaryOperator textOfRow) {
    return IntStream.range(0, ROWS)
        .mapToObj(
            row ->
                new Recording(
                    "s" + row,
                    Reader.TEXTS.get(Math.floorMod(textOfRow.applyAsInt(row), ROWS)),
                    AUDIO.get(row)))
        .toList();
  }

  private Intake intake(List<Recording> list, boolean force) throws IOException {
    Checks checks =
        new Checks(
            force,
            Checks.Denoise.AUTO,
            id -> Optional.of("line of " + id),
            Optional.empty(),
            ".lab");
    return new Intake(
        list,
        list,
        checks,
        Language.forLocale("pt_BR"),
        SignalFormat.forRate(16_000),
        Excitation.PULSE,
        new Cache(FOLDER.getRoot().toPath().resolve("cache")),
        workers);
  }

  private void assertStops(String expected, IntUnaryOperator textOfRow) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> intake(list(textOfRow), false))
            .getMessage();
    assertTrue(message, message.contains(expected) && message.contains("--force"));
  }

  @Test
  public void aSlippedListStopsTheBuildAndNamesItsRow() {
    assertStops("slipped by one row from row s0 (line of s0) on", row -> row + 1);
    assertStops(
        "slipped by one row from row s12 (line of s12) on", row -> row < 12 ? row : row + 1);
    assertStops("slipped by 2 rows from row s15 (line of s15) on", row -> row < 15 ? row : row - 2);
  }

  @Test
  public void wrongTextsStopTheBuildUnlessItIsForced() throws IOException {
    assertStops("of 24 recordings say their texts", row -> row + 9);
    assertEquals(
        List.of(Problem.Kind.WRONG_TEXTS),
        intake(list(row -> row + 9), true).problems().stream().map(Problem::kind).toList());
  }

  @Test
  public void suspectsNameTheOtherRowOrTheWordAndTheTime() throws IOException {
    List<Recording> list = list(row -> row == 8 ? 9 : row == 9 ? 8 : row);
    Map<String, String> reasons =
        intake(list, false).align(list, List.of()).suspects().stream()
            .collect(Collectors.toMap(suspect -> suspect.recording().id(), Suspect::reason));
    assertTrue(
        reasons.toString(),
        reasons.keySet().containsAll(Set.of("s3", "s8", "s9")) && reasons.size() < 6);
    assertTrue(reasons.get("s8"), reasons.get("s8").startsWith("it says the text of s9"));
    Matcher stop =
        Pattern.compile("the speaker stops for (\\S+) s inside \"sumiço\" at (\\S+) s")
            .matcher(reasons.get("s3"));
    assertTrue(reasons.get("s3"), stop.matches());
    assertEquals(0.8, Double.parseDouble(stop.group(1)), 0.15);
    assertEquals(hesitationSeconds, Double.parseDouble(stop.group(2)), 0.15);
  }

  @Test
  public void aCorrectedLabelFileIsUsedAndKept() throws IOException {
    List<Recording> list = list(row -> row);
    Path folder = FOLDER.newFolder().toPath();
    AlignmentFiles files = AlignmentFiles.labs(folder, ".lab");
    Intake intake = intake(list, false);
    AlignedCorpus first = intake.align(list, List.of());
    Map<String, String> written = files.texts(first.alignments(), first.features());
    new LabFolder(folder, ".lab").update(written, List.of());

    String[] lines = written.get("s0").split("\n");
    double end = Double.parseDouble(lines[4].split(" ")[0]);
    lines[4] = String.format(Locale.ROOT, "%.6f 125 E", end + 0.015);
    String corrected = String.join("\n", lines) + "\n";
    Files.writeString(folder.resolve("s0.lab"), corrected);
    Files.writeString(
        folder.resolve("s1.lab"), written.get("s1").replaceFirst("\n.* [^_]+?\n", "\n"));
    AlignedCorpus second = intake.align(list, List.of(new LabFolder(folder, ".lab")));

    assertEquals(Set.of(list.get(0)), intake.corrected().keySet());
    assertEquals(corrected, files.texts(second.alignments(), second.features()).get("s0"));
    assertEquals(
        List.of(Problem.Kind.BAD_LABELS), intake.problems().stream().map(Problem::kind).toList());
    new LabFolder(folder, ".lab").update(written, List.of("s0"));
    assertEquals(corrected, Files.readString(folder.resolve("s0.lab")));
  }
}
