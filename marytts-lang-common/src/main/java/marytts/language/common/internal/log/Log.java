package marytts.language.common.internal.log;

import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/**
 * A Log4j logger that is looked up when it is used. Starting Log4j takes longer than speaking a
 * sentence, so a quiet command turns these off and never starts it.
 *
 * <p>Messages are Log4j's: each {@code {}} takes a value, and a last value that is a {@link
 * Throwable} is logged with its stack trace.
 */
public final class Log {
  /** Off without the host: Log4j, which nobody has set up then, would print to standard output. */
  private static volatile boolean enabled;

  private static volatile boolean chosen;

  private final Class<?> owner;

  private Log(Class<?> owner) {
    this.owner = owner;
  }

  /** The logger named after a class, and so one of those under the host's {@code marytts}. */
  public static Log of(Class<?> owner) {
    return new Log(owner);
  }

  /** Turns all of these loggers on or off. */
  public static void setEnabled(boolean on) {
    chosen = true;
    enabled = on;
  }

  /** Says that the host is starting. That turns the loggers on, unless a command has chosen. */
  public static void followHost() {
    enabled |= !chosen;
  }

  /** Whether messages are passed to Log4j. */
  public static boolean isEnabled() {
    return enabled;
  }

  /** Logs a detail. */
  public void debug(String message, Object... values) {
    if (enabled) {
      logger().debug(message, values);
    }
  }

  /** Logs an ordinary event. */
  public void info(String message, Object... values) {
    if (enabled) {
      logger().info(message, values);
    }
  }

  /** Logs a fault that the program works around. */
  public void warn(String message, Object... values) {
    if (enabled) {
      logger().warn(message, values);
    }
  }

  /** Logs a failure. */
  public void error(String message, Object... values) {
    if (enabled) {
      logger().error(message, values);
    }
  }

  private Logger logger() {
    return LogManager.getLogger(owner.getName());
  }
}
