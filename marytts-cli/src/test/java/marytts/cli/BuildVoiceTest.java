package marytts.cli;

import static marytts.cli.FirstBuild.CORPUS;
import static marytts.cli.FirstBuild.JAR;
import static marytts.cli.FirstBuild.REPORT;
import static marytts.cli.FirstBuild.RUN;
import static marytts.cli.FirstBuild.WORK;
import static marytts.cli.FirstBuild.buildVoice;
import static marytts.cli.FirstBuild.mary;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import marytts.cli.FirstBuild.Run;
import marytts.cli.SpokenCorpus.Phone;
import marytts.hsmm.engine.PreparedUtterance;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.voice.VoiceCatalog;
import marytts.hsmm.voice.VoiceInfo;
import marytts.language.common.FrontEnd;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Utterance;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class BuildVoiceTest {
  private static final String OLD_JAR = "the voice of an earlier build";

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path file(String name) {
    return temporary.getRoot().toPath().resolve(name);
  }

  @Test
  public void theJarSpeaksAndSaysWhoseItIs() throws IOException {
    Path wav = file("out.wav");
    mary("say", "--voice-jar", JAR.toString(), "-o", wav.toString(), "Hoje faz sol na praia.").ok();
    Sound speech = Sound.of(Files.readAllBytes(wav));
    assertEquals(1.8, speech.seconds(), 0.7);
    assertTrue(speech.peak() > 3000);
    assertEquals(
        new VoiceInfo("ana", "pt_BR", "female", "CC0", FirstBuild.CREDIT, "hsmm", 16_000),
        VoiceCatalog.with(List.of(JAR)).named("ana").info());
  }

  @Test
  public void aPhoneThatWasNeverRecordedIsVoicedAndHeard() throws IOException {
    assertTrue(
        RUN.err(), Pattern.compile("Not in the recordings.* L\\b").matcher(RUN.err()).find());
    assertTrue(REPORT.contains("<li class=\"absent\"><b>L</b> 0</li>"));

    SpeechEngine engine = VoiceCatalog.with(List.of(JAR)).named("ana").engine();
    Utterance utterance = new FrontEnd(engine.language()).analyse("A palha voa.").get(0);
    int index = utterance.segments().stream().map(Segment::phone).toList().indexOf("L");
    PreparedUtterance prepared = engine.prepare(utterance);
    int[] frames = prepared.predictFrames(1);
    int middle = Arrays.stream(frames, 0, index).sum() + frames[index] / 2;
    assertTrue(frames[index] >= 5);
    assertTrue(prepared.predictF0Hz(frames)[middle] > 60);
    Sound speech = new Sound(prepared.render().readAll(), engine.sampleRateHz());
    assertTrue(speech.between(0.005 * (middle - 2), 0.005 * (middle + 2)).peak() > 500);
  }

  @Test
  public void wrongTextAndMissingAudioAreNamedAndLeftOut() {
    assertTrue(RUN.err(), RUN.err().startsWith("unrecorded: missing audio"));
    assertTrue(RUN.err(), RUN.err().contains("Left out misread: "));
    assertTrue(
        RUN.out(), RUN.out().lines().anyMatch("Left out as suspect: misread wrong2"::equals));
    assertTrue(
        RUN.err(), RUN.err().matches("(?s).*set aside fit their text\\s+Left out wrong2: .*"));
    assertFalse(Files.exists(WORK.resolve("lab/misread.lab")));
    assertTrue(REPORT.contains("<dd>18 recordings"));
  }

  @Test
  public void labelsHaveTheTimesOfTheRecordings() throws IOException {
    for (String id : CORPUS.ids().subList(0, CORPUS.ids().indexOf(SpokenCorpus.MISREAD))) {
      List<Phone> truth = CORPUS.phones(id);
      List<Phone> found = SpokenCorpus.readLab(WORK.resolve("lab/" + id + ".lab"));
      assertEquals(
          truth.stream().map(Phone::name).toList(), found.stream().map(Phone::name).toList());
      double[] errors =
          IntStream.range(0, truth.size())
              .mapToDouble(i -> Math.abs(truth.get(i).endSeconds() - found.get(i).endSeconds()))
              .sorted()
              .toArray();
      assertEquals(id, 0, errors[errors.length / 2], 0.021);
      assertTrue(Files.exists(WORK.resolve("textgrid/" + id + ".TextGrid")));
    }
  }

  @Test
  public void theReportNeedsNoOtherFile() throws IOException {
    assertEquals(List.of(), matches("(?:src|href)=\"(?!data:)([^\"]*)"));
    List<String> pictures = matches("data:image/png;base64,([^\"]*)");
    assertEquals(2 * 2, pictures.size());
    for (String picture : pictures) {
      byte[] png = Base64.getDecoder().decode(picture);
      assertTrue(ImageIO.read(new ByteArrayInputStream(png)).getWidth() > 400);
    }
    List<String> sounds = matches("data:audio/wav;base64,([^\"]*)");
    assertEquals(2 * 3 + 2, sounds.size());
    for (String sound : sounds) {
      assertTrue(Sound.of(Base64.getDecoder().decode(sound)).peak() > 3000);
    }
  }

  @Test
  public void theReportOpensWithAVerdictAndSaysWhatToRecord() {
    assertTrue(RUN.out(), RUN.out().contains("but will sound rough: it learnt from only"));
    assertEquals(1, matches("</h1>\\s*<section class=\"verdict (fair)\">").size());
    assertEquals(3, matches("(?s)<ol>(.*?)</ol>").get(0).split("<li>").length - 1);
    assertEquals(1, matches("<td>L</td>\\s<td>0</td>\\s<td>(\\p{L}*lh\\p{L}+)").size());
    assertEquals(
        1, matches("<td>mel-cepstral-distortion</td>\\s<td>[\\d.]+</td>\\s<td>(\\d)").size());
  }

  @Test
  public void theReportEscapesWhatUsersWrote() {
    assertTrue(REPORT.contains("Zé &lt;script&gt;alert(1)&lt;/script&gt; 100%s"));
    assertTrue(REPORT.contains("Só &lt;i&gt;isso&lt;/i&gt; &amp; &quot;aquilo&quot;"));
    assertEquals(1, matches("(<script)").size());
  }

  @Test
  public void theReportHasTheLogsPassesAndTheScores() {
    List<String> passes =
        RUN.err().lines().filter(line -> line.contains("log likelihood")).toList();
    assertFalse(passes.isEmpty());
    for (String pass : passes) {
      String row = pass.replaceFirst("(.*): log likelihood (\\S+).*", "<td>$1</td>\n<td>$2</td>");
      assertTrue(row, REPORT.contains(row));
    }
    String distortionDb = matches("<td>mel-cepstral-distortion</td>\n<td>([\\d.]+)").get(0);
    assertEquals(4, Double.parseDouble(distortionDb), 2);
    assertTrue(REPORT.contains("<td>utterances</td>\n<td>2</td>"));
  }

  private static List<String> matches(String pattern) {
    return Pattern.compile(pattern).matcher(REPORT).results().map(match -> match.group(1)).toList();
  }

  /** That the recordings set aside may as well be absent shows that none was trained on. */
  @Test(timeout = 600_000)
  public void aKilledBuildResumesOnOneThreadToTheSameBytes() throws Exception {
    Path corpus = CORPUS.copy(FirstBuild.notSetAside(), file("corpus"));
    Path jar = Files.writeString(file("ana.jar"), OLD_JAR);
    String[] args = buildVoice(corpus, jar, "--hold-out", "0", "--threads", "1");
    try (Child killed =
        FirstBuild.java(corpus, System.getProperty("java.class.path"), Main.class, args)) {
      while (!killed.err().contains("Phone models")) {
        assertTrue(killed.err(), killed.process().isAlive());
        Thread.sleep(20);
      }
    }
    assertEquals(OLD_JAR, Files.readString(jar));

    Path stale = Files.createDirectories(file("ana-build/lab")).resolve("misread.lab");
    Files.writeString(stale, "#\n");
    Run resumed = mary(args).ok();
    assertFalse(resumed.err(), resumed.err().contains("Flat start"));
    assertArrayEquals(Files.readAllBytes(JAR), Files.readAllBytes(jar));
    assertFalse(Files.exists(stale));
  }

  @Test
  public void tooLittleDataIsAnErrorThatLeavesTheOldJar() throws IOException {
    Path corpus = CORPUS.copy(CORPUS.ids().subList(0, 2), file("corpus"));
    Path jar = Files.writeString(file("ana.jar"), OLD_JAR);
    assertFails("too little data: 2 usable recordings", mary(buildVoice(corpus, jar)));
    assertFails("cannot hold out 2 of 2", mary(buildVoice(corpus, jar, "--hold-out", "2")));
    assertFails("cannot hold out -1", mary(buildVoice(corpus, jar, "--hold-out", "-1")));
    assertFails("at least 1 thread", mary(buildVoice(corpus, jar, "--threads", "0")));
    assertEquals(OLD_JAR, Files.readString(jar));
    try (Stream<Path> left = Files.list(jar.getParent())) {
      assertEquals(List.of(file("ana-build"), jar, corpus), left.sorted().toList());
    }
  }

  private static void assertFails(String cause, Run run) {
    assertEquals(1, run.status());
    String last = run.err().lines().reduce((earlier, later) -> later).orElseThrow();
    assertTrue(run.err(), last.startsWith("mary: ") && last.contains(cause));
  }
}
