package marytts.cli.internal.logging;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.apache.log4j.varia.NullAppender;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilder;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilderFactory;
import org.apache.logging.log4j.core.config.builder.impl.BuiltConfiguration;
import org.apache.logging.log4j.core.selector.BasicContextSelector;
import org.apache.logging.log4j.simple.SimpleLoggerContextFactory;
import org.apache.logging.log4j.util.StackLocatorUtil;

/** Starts the Log4j 2 of the host's jar, whose own setup for it has no effect. */
final class Log4jSetup {
  private static final String PATTERN = "%d{HH:mm:ss.SSS} %-5p %c{1}: %m%n%ex";

  private Log4jSetup() {}

  /** With Log4j's small fallback in place of its core, which starts in half the time. */
  static void silent() {
    System.setProperty("log4j2.loggerContextFactory", SimpleLoggerContextFactory.class.getName());
    System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
    start(() -> {});
  }

  static void asConfigured() {
    startCore(() -> {});
  }

  static void toStandardError(String level) {
    startCore(
        () -> {
          ConfigurationBuilder<BuiltConfiguration> setup =
              ConfigurationBuilderFactory.newConfigurationBuilder();
          setup.add(
              setup
                  .newAppender("stderr", "Console")
                  .addAttribute("target", "SYSTEM_ERR")
                  .add(
                      setup
                          .newLayout("PatternLayout")
                          .addAttribute("pattern", PATTERN)
                          .addAttribute("charset", "UTF-8")));
          setup.add(setup.newLogger("marytts", Level.toLevel(level, Level.INFO)));
          setup.add(setup.newRootLogger(Level.WARN).add(setup.newAppenderRef("stderr")));
          Configurator.initialize(setup.build());
        });
  }

  private static void startCore(Runnable configure) {
    // One context for all loggers: in the host's jar Log4j cannot tell who calls it.
    System.setProperty("log4j2.contextSelector", BasicContextSelector.class.getName());
    // Log4j's own hook would end the log while a stopping server still answers.
    System.setProperty("log4j2.shutdownHookEnabled", "false");
    System.setProperty("log4j2.disableJmx", "true");
    start(configure);
  }

  private static void start(Runnable configure) {
    // Log4j's first look at the stack prints a warning, which would spoil audio on standard output.
    PrintStream standardOutput = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    try {
      StackLocatorUtil.getCallerClass(1);
    } finally {
      System.setOut(standardOutput);
    }
    configure.run();
    // The host leaves Log4j alone once the root of its old interface has an appender.
    org.apache.log4j.Logger.getRootLogger().addAppender(new NullAppender());
  }
}
