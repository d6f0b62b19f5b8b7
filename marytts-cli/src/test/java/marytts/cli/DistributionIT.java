package marytts.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The archive, unpacked far from the checkout and run through its launcher. */
public class DistributionIT {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static Path launcher;

  @BeforeClass
  public static void unpack() throws Exception {
    String name = "marytts-ptbr-vi-" + System.getProperty("project.version");
    Path home = FOLDER.newFolder("my programs").toPath();
    String archive = Child.ROOT.resolve("target/" + name + ".zip").toString();
    new Child(home, Map.of(), List.of("unzip", "-q", archive)).result();
    assertTrue(Files.readString(home.resolve(name + "/mary.bat")).contains("\r\n"));
    assertTrue(Files.exists(home.resolve(name + "/notices/vi-vais-hsmm/NOTICE")));
    launcher =
        Files.createSymbolicLink(
            FOLDER.getRoot().toPath().resolve("mary"), home.resolve(name + "/mary"));
  }

  private static Child mary(String... args) throws IOException {
    List<String> command = Stream.concat(Stream.of(launcher.toString()), Stream.of(args)).toList();
    return new Child(
        FOLDER.getRoot().toPath(), Map.of("JAVA_OPTS", "-Xmx256m -Djava.version=21"), command);
  }

  @Test
  public void sayTakesAccentedArgumentsInAnAsciiLocale() throws Exception {
    Path folder = FOLDER.newFolder().toPath();
    Files.writeString(folder.resolve("text"), "Xin chào Việt Nam.");
    String script = "\"$0\" say --locale vi -o chao.wav \"$(cat text)\"";
    new Child(folder, Map.of("LC_ALL", "C"), List.of("sh", "-c", script, launcher.toString()))
        .result();
    assertArrayEquals(
        TestHost.CLIENT.sound("Xin chào Việt Nam.", "VOICE", "vi-vais-hsmm").samples(),
        Sound.of(Files.readAllBytes(folder.resolve("chao.wav"))).samples());
  }

  @Test
  public void oneUninstalledLocaleValueSpoilsNeitherArgumentsNorPaths() throws Exception {
    Path folder = FOLDER.newFolder().toPath();
    Files.writeString(folder.resolve("text"), "Xin chào");
    Path home = launcher.toRealPath().getParent();
    String script =
        "ln -s \"$0\" \"$(cat text)\"; \"$(cat text)/mary\" normalise --locale vi \"$(cat text)\"; rm \"$(cat text)\"";
    Map<String, String> locale =
        Map.of("LC_ALL", "", "LANG", "C.UTF-8", "LC_TIME", "xx_XX.UTF-8", "MARY_CACHE", "off");
    assertEquals(
        "xin chào\n",
        new Child(folder, locale, List.of("sh", "-c", script, home.toString())).result());
  }

  @Test
  public void sayTakesItsClassesReadyMadeAndLeavesTheHostAndTheServerUnloaded() throws Exception {
    // Java 17 stores no classes from a jar with a space in its path.
    Path copy = FOLDER.getRoot().toPath().resolve("copy");
    String home = launcher.toRealPath().getParent().toString();
    new Child(copy.getParent(), Map.of(), List.of("cp", "-R", home, "copy")).result();
    for (Path java : List.of(Child.OWN_JAVA, Child.java(25))) {
      Path folder = FOLDER.newFolder().toPath();
      Map<String, String> settings =
          Map.of("JAVA_HOME", java.toString(), "JAVA_OPTS", "-Xlog:class+load:file=loaded");
      Child say = new Child(folder, settings, List.of(copy + "/mary", "say", "-o", "-", "Oi."));
      assertTrue(say.result().startsWith("RIFF"));
      assertEquals("", say.err());
      String loaded = Files.readString(folder.resolve("loaded"));
      assertTrue(loaded.contains("marytts.cli.SayCommand source: shared objects file"));
      for (String unwanted :
          List.of("log4j.core.", "io.netty.", "marytts.server.Mary ", "picocli.CommandLine ")) {
        assertFalse(unwanted, loaded.contains(unwanted));
      }
    }
  }

  @Test(timeout = 120_000)
  public void verboseLogsRequestsButNotTheirText() throws Exception {
    try (Child server = mary("serve", "--port", "0", "--verbose")) {
      Client client = server.awaitServer();
      client.get("/process?" + Client.form("segredo")).ok();
      client.process("<segredo", "INPUT_TYPE", "SSML");
      while (!server.err().contains("POST /process: 400")) {
        Thread.sleep(20);
      }
      assertTrue(server.err(), server.err().contains("GET /process: 200"));
      assertFalse(server.err(), server.err().contains("segredo"));
    }
  }

  @Test
  public void standardOutputHoldsNothingButTheWav() throws Exception {
    assertTrue(mary("say", "--ssml", "-o", "-", "<speak>Oi.</speak>").result().startsWith("RIFF"));
  }

  @Test(timeout = 120_000)
  public void normaliseAnswersALineBeforeTheNextArrives() throws Exception {
    try (Child child = mary("normalise", "--locale", "pt")) {
      child.process().getOutputStream().write("3\n".getBytes(StandardCharsets.UTF_8));
      child.process().getOutputStream().flush();
      while (!child.out().equals("três\n")) {
        Thread.sleep(20);
      }
      child.process().getOutputStream().close();
      assertEquals("três\n", child.result());
    }
  }

  @Test(timeout = 180_000)
  public void serveKeepsToLoopbackRefusesABusyPortAndFinishesItsWorkOnSigterm() throws Exception {
    try (Child server = mary("serve", "--port", "0")) {
      Client client = server.awaitServer();
      assertListensOnLoopbackOnly(client.port());
      try (Child second = mary("serve", "--port", Integer.toString(client.port()))) {
        assertEquals(1, second.exitCode());
        assertTrue(
            second.err(), second.err().matches("mary: cannot listen on port \\d+ .* in use\\s"));
      }
      HttpURLConnection running = client.send(Client.form("A menina viu a lua nova. ".repeat(250)));
      assertEquals(200, running.getResponseCode());
      server.process().toHandle().destroy();
      while (client.process("Oi.").status() != 503) {
        Thread.sleep(20);
      }
      assertEquals(running.getContentLength(), running.getInputStream().readAllBytes().length);
      assertEquals(143, server.exitCode());
      assertEquals("", server.err());
      assertFalse(Files.exists(FOLDER.getRoot().toPath().resolve("log")));
    }
  }

  /** A port that is bound on all addresses cannot be bound again on a second loopback address. */
  private static void assertListensOnLoopbackOnly(int port) throws IOException {
    if (System.getProperty("os.name").equals("Linux")) {
      new ServerSocket(port, 1, InetAddress.getByName("127.0.0.2")).close();
    }
  }
}
