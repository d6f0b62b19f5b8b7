package marytts.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import marytts.hsmm.voice.InstalledVoice;
import marytts.hsmm.voice.VoiceCatalog;
import marytts.hsmm.voice.VoiceInfo;
import marytts.language.common.Language;
import marytts.voicebuilder.packaging.VoiceJar;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The unmodified MaryTTS server, with the jars of {@code target/plugins} copied into its lib. */
public class StockHostIT {
  private static final String PORTUGUESE =
      "INÍCIO: Leila tem 2 lindos jardins, por R$ 1.300,50. Viu?";
  private static final String VIETNAMESE = "XIN chào Việt Nam, giá 50.000đ. Bạn khỏe không?";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path lib;

  @Before
  public void install() throws IOException {
    lib = folder.newFolder("lib").toPath();
    copyFromClassPath("marytts-runtime");
    try (Stream<Path> plugins = Files.list(Child.ROOT.resolve("target/plugins"))) {
      for (Path jar : plugins.toList()) {
        Files.copy(jar, lib.resolve(jar.getFileName()));
      }
    }
  }

  private void copyFromClassPath(String artifact) throws IOException {
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (entry.contains(artifact)) {
        Files.copy(Path.of(entry), lib.resolve(artifact + ".jar"));
      }
    }
  }

  private void uninstall(String pattern) {
    for (File jar : lib.toFile().listFiles((parent, name) -> name.matches(pattern))) {
      assertTrue(jar.delete());
    }
  }

  private Child start(Path java, String... options) throws IOException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    List<String> command = new ArrayList<>(List.of(java.resolve("bin/java").toString()));
    command.addAll(List.of(options));
    command.addAll(List.of("-Dsocket.port=" + port, "-cp", "lib/*", "marytts.server.Mary"));
    return new Child(folder.getRoot().toPath(), Map.of(), command);
  }

  /** The voice gives what it gives in this process, at every spelling and from every stage. */
  private static void assertSpeaks(Client host, String voice, String text, String... locales)
      throws IOException {
    Sound expected = TestHost.CLIENT.sound(text, "VOICE", voice);
    assertTrue(expected.isSpeechLike());
    for (String locale : locales) {
      assertArrayEquals(locale, expected.samples(), host.sound(text, "LOCALE", locale).samples());
      assertFalse(host.get("/exampletext?datatype=TEXT&locale=" + locale).ok().text().isBlank());
    }
    for (String type : List.of("TOKENS", "ACOUSTPARAMS")) {
      String xml = host.convert(text, "TEXT", type, locales[0]);
      assertArrayEquals(
          type,
          expected.samples(),
          host.sound(xml, "INPUT_TYPE", type, "LOCALE", locales[0]).samples());
    }
    for (String type :
        List.of("REALISED_DURATIONS", "PRAAT_TEXTGRID", "HALFPHONE_TARGETFEATURES")) {
      assertEquals(
          TestHost.CLIENT.process(text, "VOICE", voice, "OUTPUT_TYPE", type).text(),
          host.convert(text, "TEXT", type, locales[0]));
    }
    assertArrayEquals(
        expected.samples(), host.sound(text, "LOCALE", "en_US", "VOICE", voice).samples());
    assertEquals(0.2, host.sound("", "VOICE", voice).seconds(), 1e-9);
    VoiceImportRequests.check(host, Language.forLocale(locales[0]), text);
  }

  @Test
  public void bothLanguagesAndBuiltVoicesLiveBesideEnglish() throws Exception {
    copyFromClassPath("marytts-lang-en");
    copyFromClassPath("voice-cmu-slt-hsmm");
    InstalledVoice shipped = VoiceCatalog.with(List.of()).named("ptbr-m001-hsmm");
    for (String name : List.of("ana", "bia")) {
      try (InputStream model = shipped.openModel()) {
        VoiceInfo info = new VoiceInfo(name, "pt_BR", "male", "", "", "hsmm", 16_000);
        VoiceJar.write(lib.resolve(name + ".jar"), info, model.readAllBytes());
      }
    }
    try (Child server =
        start(
            Child.OWN_JAVA,
            "-Duser.language=pt",
            "-Duser.country=BR",
            "-Dfile.encoding=windows-1252")) {
      Client host = server.awaitServer();
      assertEquals(
          List.of(
              "cmu-slt-hsmm",
              "es-dona-hsmm",
              "ptbr-m001-hsmm",
              "vi-vais-hsmm",
              "ana",
              "bia",
              "ptbr-livre-hsmm"),
          host.get("/voices").text().lines().map(line -> line.split(" ")[0]).toList());
      assertSpeaks(host, "ptbr-m001-hsmm", PORTUGUESE, "pt_BR", "pt-BR", "pt");
      assertSpeaks(host, "vi-vais-hsmm", VIETNAMESE, "vi", "vi_VN");
      assertSpeaks(host, "es-dona-hsmm", "INICIO: tiene 21 años. ¿Y tú?", "es_ES", "es");
      assertTrue(host.sound(PORTUGUESE, "VOICE", "bia").isSpeechLike());
      assertTrue(host.sound("Good morning.", "LOCALE", "en_US").isSpeechLike());
      String mixed =
          MarkupTest.ssml(
              "Oi. <voice xml:lang='en-US'>Thanks.</voice> <voice xml:lang='vi'>Chào.</voice>");
      assertTrue(host.sound(mixed, "INPUT_TYPE", "SSML").isSpeechLike());
    }
  }

  /**
   * The host's streaming thread tests its condition outside the lock that it then waits on, so now
   * and then it misses its signal and hangs for good. A new server gets another try.
   */
  @Test
  public void aStreamHasTheSamplesOfTheFile() throws Exception {
    for (int tries = 1; ; tries++) {
      try (Child server = start(Child.OWN_JAVA)) {
        Client host = server.awaitServer();
        Sound file = host.sound(PORTUGUESE);
        HttpURLConnection stream = host.send(Client.form(PORTUGUESE, "AUDIO", "AU_STREAM"));
        stream.setReadTimeout(15_000);
        assertArrayEquals(
            file.samples(), Sound.of(stream.getInputStream().readAllBytes()).samples());
        return;
      } catch (SocketTimeoutException e) {
        if (tries == 3) {
          throw e;
        }
      }
    }
  }

  @Test
  public void portugueseAloneInTurkishWithABareJavaVersion() throws Exception {
    uninstall(".*-(vi|es)-.*");
    try (Child server =
        start(
            Child.OWN_JAVA,
            "-Duser.language=tr",
            "-Duser.country=TR",
            "-Dfile.encoding=US-ASCII",
            "-Djava.version=21")) {
      Client host = server.awaitServer();
      assertFalse(host.get("/locales").text().contains("vi"));
      assertSpeaks(host, "ptbr-m001-hsmm", PORTUGUESE, "pt_BR");
    }
  }

  @Test
  public void aUserLexiconIsNamedByAConfigFileOrASystemProperty() throws Exception {
    Files.writeString(folder.newFile("pt.txt").toPath(), "xyz = banana\n");
    Files.writeString(folder.newFile("vi.txt").toPath(), "xyz = con mèo\n");
    File jar = lib.toFile().listFiles((parent, name) -> name.startsWith("marytts-lang-ptbr"))[0];
    try (FileSystem zip = FileSystems.newFileSystem(jar.toPath())) {
      Path config = zip.getPath("marytts/language/ptbr/host/pt_BR.config");
      Files.writeString(
          config, Files.readString(config) + "pt_BR.user.lexicon = MARY_BASE/pt.txt\n");
    }
    try (Child server = start(Child.OWN_JAVA, "-Dvi.user.lexicon=vi.txt")) {
      Client host = server.awaitServer();
      assertArrayEquals(host.sound("banana").samples(), host.sound("xyz").samples());
      assertArrayEquals(
          host.sound("con mèo", "LOCALE", "vi").samples(),
          host.sound("xyz", "LOCALE", "vi").samples());
    }
  }

  @Test
  public void vietnameseAloneOnJava25InTurkish() throws Exception {
    uninstall("marytts-lang-(ptbr|es)-.*");
    try (Child server =
        start(
            Child.java(25),
            "-Duser.language=tr",
            "-Duser.country=TR",
            "-Dfile.encoding=ISO-8859-9")) {
      Client host = server.awaitServer();
      assertEquals(1, host.get("/voices").text().lines().count());
      assertSpeaks(host, "vi-vais-hsmm", VIETNAMESE, "vi");
    }
  }
}
