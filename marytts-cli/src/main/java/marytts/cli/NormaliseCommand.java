package marytts.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import marytts.language.common.FrontEnd;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Shows how numbers, abbreviations and symbols are read. */
@Command(name = "normalise", description = "Print the words to be spoken, a line for each line.")
final class NormaliseCommand implements Callable<Void> {
  @Spec private CommandSpec command;
  @Mixin private LocaleOption locale;
  @Mixin private TextSource text;

  @Override
  public Void call() throws IOException {
    text.mapLines(new FrontEnd(locale.language())::normalise, command.commandLine().getOut());
    return null;
  }
}
