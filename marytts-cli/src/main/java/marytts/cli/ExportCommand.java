package marytts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import marytts.hsmm.voice.InstalledVoice;
import marytts.hsmm.voice.VoiceInfo;
import marytts.voicebuilder.export.HtsVoice;
import marytts.voicebuilder.packaging.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a voice for other engines. */
@Command(name = "export", description = "Write a voice as an .htsvoice for hts_engine.")
final class ExportCommand implements Callable<Void> {
  @Mixin private VoiceOptions voiceOptions;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE.htsvoice",
      description = "The file to write.")
  private Path output;

  @Option(names = "--no-gv", description = "Leave out global variance.")
  private boolean withoutGlobalVariance;

  @Override
  public Void call() throws IOException {
    InstalledVoice voice = voiceOptions.voice();
    VoiceInfo info = voice.info();
    String comment = String.join("; ", info.name(), info.licence(), info.credit());
    byte[] bytes = HtsVoice.toBytes(HsmmVoices.model(voice), !withoutGlobalVariance, comment);
    AtomicFile.writeBytes(output, bytes);
    return null;
  }
}
