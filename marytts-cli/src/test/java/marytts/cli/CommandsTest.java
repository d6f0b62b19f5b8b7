package marytts.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marytts.language.common.Language;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The commands, run in this process. */
public class CommandsTest {
  private static final String TEXT = "Não há ação às três. Você vê?";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private Path wav;

  @Before
  public void chooseOutput() {
    wav = folder.getRoot().toPath().resolve("out.wav");
  }

  private int mary(String... args) {
    out.getBuffer().setLength(0);
    err.getBuffer().setLength(0);
    return Main.run(args, new PrintWriter(out), new PrintWriter(err));
  }

  private int tryToSay(String... args) {
    Stream<String> first =
        Stream.of("say", "-o", wav.toString(), "--voice-jar", TestHost.JARS.get(0).toString());
    return mary(Stream.concat(first, Stream.of(args)).toArray(String[]::new));
  }

  private Sound say(String... args) throws IOException {
    int status = tryToSay(args);
    assertEquals(err.toString(), 0, status);
    return Sound.of(Files.readAllBytes(wav));
  }

  private void assertFails(String cause, int status) {
    assertNotEquals(0, status);
    assertTrue(err.toString(), err.toString().contains(cause));
    assertEquals(err.toString(), 1, err.toString().lines().count());
  }

  private String file(byte[] content) throws IOException {
    return Files.write(folder.newFile().toPath(), content).toString();
  }

  @Test
  public void withNoOptionAndAnotherSystemLanguageTheVoiceIsPortuguese() throws IOException {
    Locale system = Locale.getDefault();
    Locale.setDefault(Locale.FRENCH);
    try {
      assertEquals(0, mary("say", "-o", wav.toString(), "10"));
      short[] unnamed = Sound.of(Files.readAllBytes(wav)).samples();
      assertEquals(0, mary("say", "-o", wav.toString(), "--locale=pt", "10"));
      assertArrayEquals(Sound.of(Files.readAllBytes(wav)).samples(), unnamed);
    } finally {
      Locale.setDefault(system);
    }
  }

  @Test
  public void helpListsTheInstalledLanguagesAndEveryCommandCanBeVerbose() {
    mary("--help");
    String overview = out.toString();
    mary("say", "--help");
    for (Language language : Language.installed()) {
      assertTrue(overview, overview.contains("(" + language.locale() + ")"));
      assertTrue(
          out.toString(), out.toString().matches("(?s).*\\b" + language.locale() + "[,.].*"));
    }
    for (String command : List.of("serve", "voices", "labels", "build-voice", "export")) {
      mary(command, "--help");
      assertTrue(command, out.toString().contains("--verbose"));
    }
  }

  @Test
  public void sayOnAllCoresGivesTheHostsSamples() throws Exception {
    String text =
        IntStream.range(0, 30).mapToObj(i -> "São " + i * i + ".").collect(Collectors.joining(" "));
    Sound throughHost =
        Sound.of(TestHost.local("ptbr-m001-hsmm", "TEXT", "AUDIO").generateAudio(text));
    assertArrayEquals(throughHost.samples(), say("--voice", "ptbr-m001-hsmm", text).samples());
    assertEquals("", err.toString());
  }

  @Test
  public void rateAndPitchAreThoseOfSsml() throws IOException {
    Sound changed = say("--rate", "2", "--pitch", "-12st", TEXT);
    assertEquals(say(TEXT).seconds() / 2, changed.seconds(), 1e-9);
    assertEquals(110, changed.highestHz(), 1);
    String marked = "<speak><prosody rate='2' pitch='-12st'>" + TEXT + "</prosody></speak>";
    assertArrayEquals(changed.samples(), say("--ssml", marked).samples());
    assertArrayEquals(
        changed.samples(),
        say("--ssml", "--rate=2", "--pitch=-12st", MarkupTest.ssml(TEXT)).samples());
  }

  @Test
  public void textFilesAreReadAsPeopleSaveThem() throws IOException {
    short[] expected = say(TEXT).samples();
    String saved = TEXT.replace(". ", ".\r\n");
    for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
      assertArrayEquals(encoding, expected, say("-i", file(saved.getBytes(encoding))).samples());
    }
    assertArrayEquals(
        expected, say("-i", file(("\uFEFF" + saved).getBytes(StandardCharsets.UTF_8))).samples());
    String dos = file(saved.getBytes("IBM860"));
    assertFails("--encoding", tryToSay("-i", dos));
    assertArrayEquals(expected, say("-i", dos, "--encoding", "IBM860").samples());
  }

  @Test
  public void aFailedRunLeavesTheOldFile() throws IOException {
    say(TEXT);
    byte[] good = Files.readAllBytes(wav);
    assertFails("broke down", tryToSay((TEXT + " ").repeat(20) + ToneEngine.BREAKDOWN));
    assertArrayEquals(good, Files.readAllBytes(wav));
    assertArrayEquals(new String[] {"out.wav"}, folder.getRoot().list());
  }

  @Test
  public void aLongTextShowsProgress() throws IOException {
    say("--rate", "4", (TEXT + " ").repeat(200));
    assertTrue(err.toString(), err.toString().contains("50%") && err.toString().contains("100%"));
  }

  @Test
  public void aCorpusGivesAFileForEachLine() throws IOException {
    Path corpus = folder.newFolder().toPath();
    Files.writeString(corpus.resolve("metadata.csv"), "a|Bom dia.\nb|" + TEXT + "\n");
    Path made = folder.getRoot().toPath().resolve("made");
    String jar = TestHost.JARS.get(0).toString();
    assertEquals(
        0,
        mary(
            "say",
            "--voice-jar",
            jar,
            "--corpus",
            corpus.toString(),
            "--out-dir",
            made.toString()));
    assertEquals(2, made.toFile().list().length);
    assertArrayEquals(
        say(TEXT).samples(), Sound.of(Files.readAllBytes(made.resolve("b.wav"))).samples());

    Path recordings = Files.move(made, corpus.resolve("wavs"));
    assertFails(
        "own recordings",
        mary("say", "--corpus", corpus.toString(), "--out-dir", recordings.toString()));
  }

  @Test
  public void failuresNameTheirCauseInOneLine() throws IOException {
    assertFails("unknown locale 'fr'", tryToSay("--locale", "fr", "oui"));
    assertFails("unknown voice 'x'", tryToSay("--voice", "x", "oi"));
    assertFails("speaks vi, not pt", tryToSay("--voice", "vi-vais-hsmm", "--locale", "pt", "oi"));
    assertFails("missing.txt", tryToSay("-i", "missing.txt"));
    assertFails("0.25 to 4", tryToSay("--rate", "175", "oi"));
    assertFails("not a value for pitch", tryToSay("--pitch", "shrill", "oi"));
    assertFails("bad XML", tryToSay("--ssml", "oi"));
    assertFails("not a voice jar", tryToSay("--voice-jar", file(new byte[99]), "oi"));
    assertFails("no folder", mary("say", "-o", wav.resolve("x.wav").toString(), "oi"));
    assertFails("--locale", mary("normalise"));
    assertFails("shout", mary("shout"));
    assertFails("--port", mary("serve", "--port", "70000"));
    assertFalse(Files.exists(wav));
  }

  @Test
  public void textCommandsAnswerLineForLine() throws IOException {
    String lines = file("2 casas\r\n\r\n?\nSim. Não.".getBytes(StandardCharsets.UTF_8));
    assertEquals(0, mary("normalise", "--locale", "pt", "-i", lines));
    assertEquals(List.of("duas casas", ""), out.toString().lines().limit(2).toList());
    assertEquals(0, mary("phonemise", "--locale", "pt", "--ipa", "-i", lines));
    assertEquals(4, out.toString().lines().count());
    assertTrue(out.toString(), out.toString().contains("ˈka.z"));
    assertEquals(0, mary("labels", "--locale", "pt", "vi"));
    assertEquals(4, out.toString().lines().count());
  }

  @Test
  public void aVoiceJarIsRepeatableAndReplacesAnInstalledVoiceOfItsName() throws IOException {
    Path jar =
        ToneEngine.jar(folder.newFolder("a b#1").toPath(), "vi-vais-hsmm", "vi", "neutral", 8000);
    Path again = ToneEngine.jar(folder.newFolder().toPath(), "vi-vais-hsmm", "vi", "neutral", 8000);
    assertEquals(-1, Files.mismatch(jar, again));
    assertEquals(0, mary("voices", "--voice-jar", jar.toString()));
    assertEquals(
        "vi-vais-hsmm\tvi\tneutral\ttone\t8000\tCC0",
        out.toString().lines().findFirst().orElseThrow());
    assertEquals(8000, say("--voice-jar", jar.toString(), "--locale", "vi", "chào").rateHz());
  }
}
