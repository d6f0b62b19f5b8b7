package marytts.cli.host;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import marytts.cli.internal.logging.Logging;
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
    Logging.prepareForHost();
    System.getProperties().putIfAbsent("modules.poweronselftest", "false");
    try {
      MaryRuntimeUtils.ensureMaryStarted();
    } catch (Exception e) {
      throw new IOException("cannot start MaryTTS: " + innermost(e).getMessage(), e);
    }
  }

  private static Throwable innermost(Throwable failure) {
    boolean wrapper = failure.getCause() != null && !(failure instanceof RuntimeException);
    return wrapper ? innermost(failure.getCause()) : failure;
  }
}
