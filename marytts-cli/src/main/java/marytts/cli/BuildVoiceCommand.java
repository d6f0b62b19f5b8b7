package marytts.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import marytts.hsmm.model.ModelWriter;
import marytts.hsmm.voice.VoiceInfo;
import marytts.language.common.Language;
import marytts.voicebuilder.BuildSettings;
import marytts.voicebuilder.TrainedVoice;
import marytts.voicebuilder.VoiceBuilder;
import marytts.voicebuilder.corpus.CorpusCheck;
import marytts.voicebuilder.evaluation.TreeSummary;
import marytts.voicebuilder.packaging.AtomicFile;
import marytts.voicebuilder.packaging.VoiceJar;
import marytts.voicebuilder.work.Cache;
import marytts.voicebuilder.work.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Trains a voice and packs it in a jar. */
@Command(name = "build-voice", description = "Train a voice from recordings and their text.")
final class BuildVoiceCommand implements Callable<Void> {
  @Spec private CommandSpec command;
  @Mixin private CorpusOptions corpus;
  @Mixin private LocaleOption locale;

  @Option(names = "--name", required = true, paramLabel = "NAME", description = "The voice's name.")
  private String name;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE.jar",
      description = "The voice jar to write.")
  private Path output;

  @Option(
      names = "--gender",
      paramLabel = "G",
      description = "male, female or neutral (the default).")
  private String gender = "neutral";

  @Option(names = "--licence", paramLabel = "TEXT", description = "The voice's licence.")
  private String licence = "";

  @Option(names = "--credit", paramLabel = "TEXT", description = "Who made the recordings.")
  private String credit = "";

  @Option(
      names = "--work-dir",
      paramLabel = "DIR",
      description = "Where to keep what a later run can use again. Default: FILE-build.")
  private Path workFolder;

  @Mixin private TrainingOptions training;

  @Override
  public Void call() throws IOException {
    Language language = locale.language();
    BuildSettings settings = training.settings();
    int sampleRateHz = settings.format().sampleRateHz();
    VoiceInfo info =
        new VoiceInfo(
            name, language.locale().toString(), gender, licence, credit, "hsmm", sampleRateHz);
    AtomicFile.checkWritable(output);
    PrintWriter err = command.commandLine().getErr();
    try (Workers workers = new Workers(err::println)) {
      CorpusCheck check = corpus.check(sampleRateHz, workers.progress());
      VoiceBuilder builder =
          new VoiceBuilder(language, settings, new Cache(workFolder().resolve("cache")), workers);
      TrainedVoice voice = builder.train(builder.align(check.usable()));
      VoiceJar.write(output, info, ModelWriter.toBytes(voice.model()));
      TreeSummary.table(TreeSummary.of(voice.model()))
          .forEach(command.commandLine().getOut()::println);
    }
    return null;
  }

  private Path workFolder() {
    String stem = output.getFileName().toString().replaceFirst("(?i)\\.jar$", "");
    return workFolder != null ? workFolder : output.resolveSibling(stem + "-build");
  }
}
