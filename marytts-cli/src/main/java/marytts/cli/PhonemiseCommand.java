package marytts.cli;

import java.io.IOException;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.utterance.Transcription;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Shows how a text is pronounced. */
@Command(name = "phonemise", description = "Print the pronunciation, a line for each line.")
final class PhonemiseCommand implements Callable<Void> {
  @Spec private CommandSpec command;
  @Mixin private LocaleOption locale;
  @Mixin private TextSource text;

  @Option(names = "--ipa", description = "Write IPA, not the phones of MaryXML and user lexicons.")
  private boolean ipa;

  @Override
  public Void call() throws IOException {
    Language language = locale.language();
    text.mapLines(line -> transcribe(line, language), command.commandLine().getOut());
    return null;
  }

  private String transcribe(String line, Language language) {
    StringJoiner words = new StringJoiner(ipa ? " " : " | ");
    for (Utterance utterance : new FrontEnd(language).utterances(line)) {
      for (Word word : utterance.words()) {
        words.add(ipa ? language.toIpa(word) : Transcription.format(word.syllables()));
      }
    }
    return words.toString();
  }
}
