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
    trimPicocli();
    PrintWriter err = writer(FileDescriptor.err);
    System.exit(
        isReadable(args, err) ? run(args, writer(FileDescriptor.out), err) : ExitCode.USAGE);
  }

  /** picocli would load Groovy, which the host's jar holds, and converters that no option needs. */
  static void trimPicocli() {
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
  }

  /** Java replaces the bytes of an argument that its locale cannot decode, and says nothing. */
  private static boolean isReadable(String[] args, PrintWriter err) {
    String charset = System.getProperty("sun.jnu.encoding", "UTF-8");
    for (String argument : args) {
      if (argument.indexOf('\uFFFD') >= 0) {
        failure(
            "an argument has characters that are not "
                + charset
                + "; use a UTF-8 locale, or give the text with -i",
            err);
        // In UTF-8 the sign may have been typed.
        return charset.equals("UTF-8");
      }
    }
    return true;
  }

  static int run(String[] args, PrintWriter out, PrintWriter err) {
    try {
      PlainSay plain = PlainSay.read(args);
      int status = plain == null ? parseAndRun(args, out, err) : say(plain, err);
      return out.checkError() ? failure("cannot write to standard output", err) : status;
    } catch (OutOfMemoryError e) {
      return failure("out of memory; give Java more, as in JAVA_OPTS=-Xmx4g", err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int say(PlainSay plain, PrintWriter err) {
    try {
      Logging.choose(false);
      SayCommand.run(plain, err);
      return ExitCode.OK;
    } catch (Exception e) {
      return failure(e, err);
    }
  }

  private static int parseAndRun(String[] args, PrintWriter out, PrintWriter err) {
    Main main = new Main();
    CommandLine mary = new CommandLine(main);
    List<Class<?>> commands = commandsFor(args);
    for (Class<?> command : commands) {
      mary.addSubcommand(command);
    }
    if (commands.size() > 1) {
      String languages = InstalledLocales.withNames();
      mary.getCommandSpec().usageMessage().description("Speech for MaryTTS in " + languages + ".");
    }
    Handlers handlers = new Handlers(main, err);
    mary.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionStrategy(handlers)
        .setParameterExceptionHandler(handlers)
        .setExecutionExceptionHandler(handlers);
    if (args.length == 0) {
      mary.usage(err);
      return ExitCode.USAGE;
    }
    return mary.execute(args);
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

  /** Not lambdas, for with those Java cannot store picocli's old class files ready to use. */
  private record Handlers(Main main, PrintWriter err)
      implements CommandLine.IExecutionStrategy,
          CommandLine.IParameterExceptionHandler,
          CommandLine.IExecutionExceptionHandler {
    @Override
    public int execute(ParseResult parsed) {
      Logging.choose(main.verbose);
      return new CommandLine.RunLast().execute(parsed);
    }

    @Override
    public int handleParseException(ParameterException e, String[] args) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      failure(e.getMessage() + " (see '" + command + " --help')", err);
      return ExitCode.USAGE;
    }

    @Override
    public int handleExecutionException(Exception e, CommandLine command, ParseResult parsed) {
      return failure(e, err);
    }
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"mary " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
