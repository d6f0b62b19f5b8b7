package marytts.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process that a test starts, with its output in files. Closing it kills it. */
final class Child implements AutoCloseable {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path OWN_JAVA = Path.of(System.getProperty("java.home"));

  private static final int PATIENCE_SECONDS = 180;

  private final Process process;
  private final Path out;
  private final Path err;

  Child(Path folder, Map<String, String> environment, List<String> command) throws IOException {
    out = Files.createTempFile(folder, "out", ".txt");
    err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(environment);
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  /** A Java of this major version in the usual folder, or in the property {@code javaN.home}. */
  static Path java(int version) throws IOException {
    String named = System.getProperty("java" + version + ".home");
    if (named != null) {
      return Path.of(named);
    }
    try (Stream<Path> homes = Files.list(OWN_JAVA.getParent())) {
      Optional<Path> home =
          homes
              .filter(path -> path.getFileName().toString().matches(".*\\D" + version + "(\\D.*)?"))
              .filter(path -> Files.isExecutable(path.resolve("bin/java")))
              .findFirst();
      assumeTrue("needs Java " + version, home.isPresent());
      return home.get();
    }
  }

  Process process() {
    return process;
  }

  String out() throws IOException {
    return new String(Files.readAllBytes(out), StandardCharsets.UTF_8);
  }

  String err() throws IOException {
    return new String(Files.readAllBytes(err), StandardCharsets.UTF_8);
  }

  int exitCode() throws InterruptedException {
    assertTrue("still running", process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS));
    return process.exitValue();
  }

  /** Waits for success, and returns the output. */
  String result() throws IOException, InterruptedException {
    int code = exitCode();
    assertEquals(err(), 0, code);
    return out();
  }

  /** Waits until a server has named its port and takes connections there. */
  Client awaitServer() throws IOException, InterruptedException {
    Pattern announcement = Pattern.compile("(?:on port |http://127.0.0.1:)(\\d+)[/\\s]");
    for (int waits = 0; waits < 20 * PATIENCE_SECONDS && process.isAlive(); waits++) {
      Matcher port = announcement.matcher(out() + err());
      if (port.find() && accepts(Integer.parseInt(port.group(1)))) {
        return new Client(Integer.parseInt(port.group(1)));
      }
      Thread.sleep(50);
    }
    throw new AssertionError("the server did not start: " + err());
  }

  private static boolean accepts(int port) {
    try {
      new Socket(InetAddress.getLoopbackAddress(), port).close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
