package marytts.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import marytts.hsmm.label.ContextLabels;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.utterance.Utterance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the labels that an exported voice is spoken from. */
@Command(name = "labels", description = "Print the full-context labels, one a line.")
final class LabelsCommand implements Callable<Void> {
  @Spec private CommandSpec command;
  @Mixin private LocaleOption locale;
  @Mixin private TextSource text;

  @Override
  public Void call() throws IOException {
    Language language = locale.language();
    ContextLabels labels = new ContextLabels(language);
    for (Utterance utterance : new FrontEnd(language).utterances(text.read())) {
      labels.format(utterance).forEach(command.commandLine().getOut()::println);
    }
    return null;
  }
}
