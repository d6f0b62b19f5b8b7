package marytts.cli.internal.logging;

import marytts.language.common.internal.log.Log;

/** Decides whether a command logs. One that does not, and needs no host, never starts Log4j. */
public final class Logging {
  /** The host's own setting: a level such as {@code DEBUG}, and appenders that we disregard. */
  private static final String LEVEL_PROPERTY = "log4j.logger.marytts";

  private static final String OFF = "OFF";

  private static boolean started;

  private Logging() {}

  /** Logs if the command is verbose, or if a system property sets a level or names a setup. */
  public static synchronized void choose(boolean verbose) {
    String level = System.getProperty(LEVEL_PROPERTY, verbose ? "INFO" : OFF).split(",")[0].strip();
    boolean ownSetup = System.getProperty("log4j2.configurationFile") != null;
    Log.setEnabled(ownSetup || !level.equalsIgnoreCase(OFF));
    if (ownSetup && !started) {
      Log4jSetup.asConfigured();
    } else if (Log.isEnabled() && !started) {
      Log4jSetup.toStandardError(level);
    }
    started |= Log.isEnabled();
  }

  /** Must come before the host starts, which would otherwise set Log4j up in its own way. */
  public static synchronized void prepareForHost() {
    if (!started) {
      choose(false);
    }
    if (!started) {
      Log4jSetup.silent();
      started = true;
    }
  }
}
