package marytts.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import marytts.voicebuilder.voiceimport.ImportFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Makes a folder ready for the host's DatabaseImportMain. */
@Command(
    name = "prepare-import",
    description = "Set a folder up for MaryTTS's voice-import tools, and print their class path.")
final class PrepareImportCommand implements Callable<Void> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "DIR", description = "A folder with wav/ and text/.")
  private Path folder;

  @Mixin private LocaleOption locale;

  @Option(names = "--name", required = true, paramLabel = "NAME", description = "The voice's name.")
  private String name;

  @Override
  public Void call() throws IOException {
    ImportFolder.prepare(folder, locale.language(), name, command.commandLine().getErr()::println);
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    command.commandLine().getOut().println(classPath);
    command
        .commandLine()
        .getErr()
        .println(
            "In that folder, and with this class path, run: java -cp CLASSPATH marytts.tools.voiceimport.DatabaseImportMain AllSteps");
    return null;
  }
}
