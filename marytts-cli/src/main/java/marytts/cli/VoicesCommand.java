package marytts.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import marytts.hsmm.voice.InstalledVoice;
import marytts.hsmm.voice.VoiceInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Lists the voices without loading them. */
@Command(
    name = "voices",
    description = "List the voices: name, locale, gender, engine, sample rate and licence.")
final class VoicesCommand implements Callable<Void> {
  @Spec private CommandSpec command;
  @Mixin private VoiceJars jars;

  @Override
  public Void call() throws IOException {
    for (InstalledVoice voice : jars.catalog().voices()) {
      VoiceInfo info = voice.info();
      String line =
          String.join(
              "\t",
              info.name(),
              info.locale(),
              info.gender(),
              info.engine(),
              Integer.toString(info.sampleRateHz()),
              info.licence().replaceAll("\\s+", " "));
      command.commandLine().getOut().println(line);
    }
    return null;
  }
}
