package marytts.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * When the launcher builds, in a small checkout whose Maven and Java only say what they were asked.
 */
public class LauncherTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo "$*" >> builds
      echo compiling
      sleep 1
      grep -q broken pom.xml && exit 1
      mkdir -p marytts-cli/target/lib
      touch marytts-cli/target/marytts-cli.jar marytts-cli/target/lib/library.jar
      """;

  /** Prints its arguments, or makes the archive that it is asked to dump. */
  private static final String JAVA =
      """
      #!/bin/sh
      if [ "$1" = -Xshare:dump ]; then
        echo dump >> "$JAVA_HOME/dumps"
        [ ! -e "$JAVA_HOME/cannot-dump" ] && echo classes > "${3#*=}"
      else
        printf '%s\\n' "$@" "charmap=$(locale charmap 2>&1)"
      fi
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path home;

  @Before
  public void checkOut() throws IOException {
    home = folder.newFolder("my checkout").toPath();
    Files.createDirectories(home.resolve("marytts-cli/src/main"));
    Files.writeString(home.resolve("pom.xml"), "");
    script("mary", Files.readString(Child.ROOT.resolve("mary")));
    script("bin/mvn", MAVEN);
    script("bin/java", JAVA);
  }

  private void script(String name, String text) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    assertTrue(Files.writeString(home.resolve(name), text).toFile().setExecutable(true));
  }

  private Child mary() throws IOException {
    return mary(Map.of("JAVA_OPTS", "-Xmx1g -Da=*"), "serve", "a  b");
  }

  private Child mary(Map<String, String> settings, String... args) throws IOException {
    Map<String, String> environment = new HashMap<>();
    environment.put("PATH", home.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    environment.put("JAVA_HOME", home.toString());
    environment.put("XDG_CACHE_HOME", home.resolve("user cache").toString());
    List.of("JAVA_OPTS", "MARY_CACHE", "LC_ALL").forEach(name -> environment.put(name, ""));
    environment.putAll(settings);
    Stream<String> command =
        Stream.concat(Stream.of(home.resolve("mary").toString()), Stream.of(args));
    return new Child(folder.getRoot().toPath(), environment, command.toList());
  }

  /** Turns the checkout into an unpacked archive. */
  private void unpack() throws IOException {
    Files.delete(home.resolve("pom.xml"));
    script("lib/a.jar", "");
  }

  /** The archive of classes that {@code say} is given, or "". */
  private String archive() throws Exception {
    String sharing = mary(Map.of(), "say", "oi").result().lines().findFirst().orElseThrow();
    return sharing.replaceFirst("-XX:SharedArchiveFile=|-Xshare:auto", "");
  }

  private int dumps() throws IOException {
    return Files.readAllLines(home.resolve("dumps")).size();
  }

  private int builds() throws IOException {
    return Files.readAllLines(home.resolve("builds")).size();
  }

  @Test
  public void twoAtOnceShareOneBuildAndKeepItOffStandardOutput() throws Exception {
    Child first = mary();
    Child second = mary();
    assertEquals(first.result(), second.result());
    List<String> arguments = new ArrayList<>(first.out().lines().toList());
    assertTrue(arguments.remove(5).startsWith(home + "/target/launcher/"));
    assertEquals(
        List.of("-Xmx1g", "-Da=*", "-cp", "marytts.cli.Main", "serve", "a  b"),
        arguments.subList(2, 8));
    assertEquals(first.out(), mary().result());
    assertEquals(1, builds());
  }

  @Test
  public void aChangedSourceIsBuiltBesideTheJarsInUse() throws Exception {
    String before = mary().result();
    Thread.sleep(50);
    Files.writeString(home.resolve("marytts-cli/src/main/New.java"), "");
    assertNotEquals(before, mary().result());
    assertEquals(2, builds());
    assertTrue(Files.exists(Path.of(before.lines().toList().get(5).replace("*", "library.jar"))));
  }

  @Test
  public void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
    Files.writeString(home.resolve("pom.xml"), "broken");
    Child failed = mary();
    assertEquals(1, failed.exitCode());
    assertEquals("", failed.out());
    Files.writeString(home.resolve("pom.xml"), "");
    mary().result();
    assertEquals(2, builds());
  }

  @Test
  public void classesAreStoredOnceForEachJavaAndSetOfJars() throws Exception {
    unpack();
    String first = archive();
    assertEquals("classes\n", Files.readString(Path.of(first)));
    assertEquals(first, archive());
    script("lib/voice.jar", "");
    String second = archive();
    script("bin/java", JAVA + "# a later release\n");
    assertEquals(3, Stream.of(first, second, archive()).distinct().count());
    assertEquals(3, dumps());
    assertEquals(3, home.resolve("cache").toFile().list().length);
  }

  @Test
  public void classesGoToTheUsersCacheOrNowhereWhenTheFolderTakesNone() throws Exception {
    unpack();
    Files.writeString(home.resolve("cache"), "");
    Files.writeString(home.resolve("user cache"), "");
    assertEquals("", archive());
    Files.delete(home.resolve("user cache"));
    assertTrue(archive().startsWith(home + "/user cache/marytts/"));
    assertTrue(mary(Map.of("MARY_CACHE", "off"), "say").result().startsWith("-Xshare:auto"));
  }

  @Test
  public void aCommandRunsWithoutClassesThatAnotherIsStoringOrThatFailed() throws Exception {
    unpack();
    String archive = archive();
    Files.delete(Path.of(archive));
    Path lock = Path.of(archive + ".lock");
    Files.createSymbolicLink(lock, Path.of(Long.toString(ProcessHandle.current().pid())));
    assertEquals("", archive());
    Files.delete(lock);
    Files.writeString(home.resolve("cannot-dump"), "");
    assertEquals("", archive() + archive());
    assertEquals(2, dumps());
  }

  @Test
  public void onlyAShortTextGoesWithoutTheOptimisingCompiler() throws Exception {
    unpack();
    Files.writeString(folder.getRoot().toPath().resolve("note"), "Oi.");
    Files.writeString(folder.getRoot().toPath().resolve("book"), "Oi. ".repeat(1000));
    for (String line : List.of("say -o a.wav oi", "say -i note")) {
      assertTrue(line, mary(Map.of(), line.split(" ")).result().contains("TieredStopAtLevel"));
    }
    for (String line :
        List.of(
            "say -i book",
            "say --input=book",
            "say --locale vi -o a.wav",
            "say --corpus c --out-dir d",
            "serve")) {
      assertFalse(line, mary(Map.of(), line.split(" ")).result().contains("TieredStopAtLevel"));
    }
    assertFalse(mary(Map.of("JAVA_OPTS", "-XX:+UseG1GC"), "say").result().contains("Serial"));
  }

  @Test
  public void javaGetsALocaleThatDecodesAccents() throws Exception {
    unpack();
    for (Map<String, String> locale :
        List.of(
            Map.of("LANG", "C.UTF-8", "LC_TIME", "xx_XX.UTF-8"),
            Map.of("LANG", "xx_XX.UTF-8"),
            Map.of("LC_ALL", "C"))) {
      assertTrue(locale.toString(), mary(locale, "serve").result().endsWith("charmap=UTF-8\n"));
    }
  }
}
