package marytts.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import marytts.cli.internal.logging.Logging;
import marytts.language.common.internal.log.Log;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs one command. Whatever it throws becomes one line on standard error. */
@Command(
    name = "mary",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false)
public final class Main {
  /** In the order of the help text. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          SayCommand.class,
          ServeCommand.class,
          VoicesCommand.class,
          NormaliseCommand.class,
          PhonemiseCommand.class,
          LabelsCommand.class,
          BuildVoiceCommand.class,
          PrepareImportCommand.class,
          EvaluateCommand.class,
          ExportCommand.class);

  private static final Log LOG = Log.of(Main.class);

  @Option(
      names = {"-v", "--verbose"},
      scope = CommandLine.ScopeType.INHERIT,
      description = "Log what happens, and the causes of failures, to standard error.")
  private boolean verbose;

  private Main() {}

  /** Exits with 0 on success, 2 for a wrong command line and 1 for any other failure. */
  public static void main(String[] args) {
    // picocli would load Groovy, which the host's jar holds, and converters that no option needs.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(run(args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  static int run(String[] args, PrintWriter out, PrintWriter err) {
    Main main = new Main();
    CommandLine mary = new CommandLine(main);
    List<Class<?>> commands = commandsFor(args);
    commands.forEach(mary::addSubcommand);
    if (commands.size() > 1) {
      String languages = InstalledLocales.withNames();
      mary.getCommandSpec().usageMessage().description("Speech for MaryTTS in " + languages + ".");
    }
    mary.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionStrategy(main::execute)
        .setParameterExceptionHandler((e, ignored) -> wrongUsage(e, err))
        .setExecutionExceptionHandler((e, command, parsed) -> failure(e, err));
    try {
      if (args.length == 0) {
        mary.usage(err);
        return ExitCode.USAGE;
      }
      int status = mary.execute(args);
      return out.checkError() ? failure("cannot write to standard output", err) : status;
    } catch (OutOfMemoryError e) {
      return failure("out of memory; give Java more, as in JAVA_OPTS=-Xmx4g", err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private int execute(ParseResult parsed) {
    Logging.choose(verbose);
    return new CommandLine.RunLast().execute(parsed);
  }

  /** Only the named command, if there is one: inspecting the others would slow the start. */
  private static List<Class<?>> commandsFor(String[] args) {
    for (Class<?> command : COMMANDS) {
      if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  private static int wrongUsage(ParameterException e, PrintWriter err) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    failure(e.getMessage() + " (see '" + command + " --help')", err);
    return ExitCode.USAGE;
  }

  private static int failure(Exception cause, PrintWriter err) {
    LOG.error("The command failed", cause);
    return failure(Failures.describe(cause), err);
  }

  private static int failure(String cause, PrintWriter err) {
    err.println("mary: " + cause);
    return ExitCode.SOFTWARE;
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    OutputStream stream = new FileOutputStream(descriptor);
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"mary " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
