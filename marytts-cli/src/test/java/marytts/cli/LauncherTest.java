package marytts.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path home;

  @Before
  public void checkOut() throws IOException {
    home = folder.newFolder("my checkout").toPath();
    Files.createDirectories(home.resolve("marytts-cli/src/main"));
    Files.writeString(home.resolve("pom.xml"), "");
    script("mary", Files.readString(Child.ROOT.resolve("mary")));
    script("bin/mvn", MAVEN);
    script("bin/java", "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
  }

  private void script(String name, String text) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    assertTrue(Files.writeString(home.resolve(name), text).toFile().setExecutable(true));
  }

  private Child mary() throws IOException {
    String path = home.resolve("bin") + File.pathSeparator + System.getenv("PATH");
    Map<String, String> environment =
        Map.of("PATH", path, "JAVA_HOME", home.toString(), "JAVA_OPTS", "-Xmx1g -Da=*");
    return new Child(
        folder.getRoot().toPath(),
        environment,
        List.of(home.resolve("mary").toString(), "say", "a  b"));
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
    assertTrue(arguments.remove(3).startsWith(home + "/target/launcher/"));
    assertEquals(List.of("-Xmx1g", "-Da=*", "-cp", "marytts.cli.Main", "say", "a  b"), arguments);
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
    assertTrue(Files.exists(Path.of(before.lines().toList().get(3).replace("*", "library.jar"))));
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
}
