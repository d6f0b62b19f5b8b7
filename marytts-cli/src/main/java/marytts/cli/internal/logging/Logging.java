package marytts.cli.internal.logging;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import marytts.language.common.internal.log.Log;
import org.apache.log4j.PropertyConfigurator;

/** Decides whether a command logs. One that does not, and needs no host, never starts Log4j. */
public final class Logging {
  /** The host's own setting: a level and an appender, such as {@code DEBUG,stderr}. */
  private static final String LEVEL_PROPERTY = "log4j.logger.marytts";

  private static final String OFF = "OFF";
  private static final String HOST_SETTINGS = "/marytts/util/log4j.properties";

  private static boolean configured;

  private Logging() {}

  /** Logs to standard error if the command is verbose, and as the host's property says if set. */
  public static void choose(boolean verbose) {
    String level = System.getProperty(LEVEL_PROPERTY, verbose ? "INFO,stderr" : OFF);
    Log.setEnabled(!level.startsWith(OFF));
    if (Log.isEnabled()) {
      configure(level);
    }
  }

  /** Must come before the host starts, which would otherwise open a log file. */
  public static synchronized void prepareForHost() {
    if (!configured) {
      configure(System.getProperty(LEVEL_PROPERTY, OFF));
    }
  }

  private static synchronized void configure(String level) {
    Properties settings = new Properties();
    try (InputStream defaults = Logging.class.getResourceAsStream(HOST_SETTINGS)) {
      settings.load(defaults);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the host's log settings", e);
    }
    String base = System.getProperty("mary.base", ".");
    settings.replaceAll((key, value) -> value.toString().replace("MARY_BASE", base));
    settings.setProperty(LEVEL_PROPERTY, level.contains(",") ? level : level + ",stderr");
    settings.setProperty("log4j.appender.stderr.encoding", "UTF-8");
    // The host configures Log4j again unless it finds it done, and then by this property.
    System.setProperty(LEVEL_PROPERTY, settings.getProperty(LEVEL_PROPERTY));
    // Log4j's own hook would end the log while a stopping server still answers.
    System.setProperty("log4j2.shutdownHookEnabled", "false");
    System.setProperty("log4j2.disableJmx", "true");
    // The host's Log4j prints a harmless warning, which would spoil a WAV on standard output.
    PrintStream standardOutput = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    try {
      PropertyConfigurator.configure(settings);
    } finally {
      System.setOut(standardOutput);
    }
    configured = true;
  }
}
