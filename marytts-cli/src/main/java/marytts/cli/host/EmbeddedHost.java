package marytts.cli.host;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import marytts.hsmm.voice.VoiceCatalog;
import marytts.util.MaryRuntimeUtils;

/** Starts the host without its server and without its log file. */
public final class EmbeddedHost {
  private EmbeddedHost() {}

  /** Starts the host, unless it runs already, with the voices of these jars preferred. */
  public static void start(List<Path> voiceJars) throws Exception {
    // Read here first, because the host would bury the cause of a failure.
    VoiceCatalog.with(voiceJars);
    if (!voiceJars.isEmpty()) {
      System.setProperty(
          VoiceCatalog.JARS_PROPERTY,
          voiceJars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    }
    System.getProperties().putIfAbsent("log4j.logger.marytts", "OFF");
    System.getProperties().putIfAbsent("modules.poweronselftest", "false");
    // The host's Log4j prints a harmless warning, which would spoil a WAV on standard output.
    PrintStream standardOutput = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    try {
      MaryRuntimeUtils.ensureMaryStarted();
    } catch (Exception e) {
      throw new IOException("cannot start MaryTTS: " + innermost(e).getMessage(), e);
    } finally {
      System.setOut(standardOutput);
    }
  }

  private static Throwable innermost(Throwable failure) {
    boolean wrapper = failure.getCause() != null && !(failure instanceof RuntimeException);
    return wrapper ? innermost(failure.getCause()) : failure;
  }
}
