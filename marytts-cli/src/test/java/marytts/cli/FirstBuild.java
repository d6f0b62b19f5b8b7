package marytts.cli;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** The one build that tests look at, and that other ways of building must equal. */
final class FirstBuild {
  static final String CREDIT = "Zé <script>alert(1)</script> 100%s";
  static final SpokenCorpus CORPUS;
  static final Path JAR;
  static final Path WORK;
  static final Run RUN;
  static final String REPORT;

  static {
    try {
      Path folder = Path.of("target", "first-build").toAbsolutePath();
      FileUtils.deleteDirectory(folder.toFile());
      CORPUS = new SpokenCorpus(folder.resolve("corpus"));
      Files.writeString(CORPUS.folder().resolve("text/unrecorded.txt"), "Nunca gravado.");
      JAR = folder.resolve("ana.jar");
      WORK = folder.resolve("ana-build");
      RUN = mary(buildVoice(CORPUS.folder(), JAR, "--hold-out", "3", "--threads", "2")).ok();
      REPORT = Files.readString(WORK.resolve("report.html"));
    } catch (IOException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  /** What a command gave. */
  record Run(int status, String out, String err) {
    Run ok() {
      assertEquals(err, 0, status);
      return this;
    }
  }

  private FirstBuild() {}

  static String[] buildVoice(Path corpus, Path jar, String... more) {
    List<String> args =
        new ArrayList<>(List.of("build-voice", corpus.toString(), "-o", jar.toString()));
    args.addAll(List.of("--locale", "pt_BR", "--name", "ana", "--gender", "female"));
    args.addAll(List.of("--licence", "CC0", "--credit", CREDIT));
    args.addAll(Arrays.asList(more));
    return args.toArray(String[]::new);
  }

  static Run mary(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(args, new PrintWriter(out), new PrintWriter(err));
    return new Run(status, out.toString(), err.toString());
  }

  /** All but the recordings set aside, which are a misread one and the report's examples. */
  static List<String> notSetAside() {
    List<String> ids =
        CORPUS.ids().stream()
            .filter(id -> !id.equals(SpokenCorpus.MISREAD_ASIDE))
            .filter(id -> !REPORT.contains("<h3>" + id + "</h3>"))
            .toList();
    assertEquals(CORPUS.ids().size() - 3, ids.size());
    return ids;
  }

  /** Another Java, with no display. */
  static Child java(Path folder, String classPath, Class<?> main, String... args)
      throws IOException {
    String java = Child.OWN_JAVA.resolve("bin/java").toString();
    Stream<String> start =
        Stream.of(java, "-Djava.awt.headless=true", "-cp", classPath, main.getName());
    return new Child(folder, Map.of(), Stream.concat(start, Stream.of(args)).toList());
  }
}
