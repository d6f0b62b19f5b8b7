package marytts.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import marytts.hsmm.voice.VoiceCatalog;
import marytts.hsmm.voice.VoiceInfo;
import marytts.language.common.Language;
import marytts.voicebuilder.BuildSettings;
import marytts.voicebuilder.TrainedVoice;
import marytts.voicebuilder.corpus.Checks;
import marytts.voicebuilder.corpus.Corpus;
import marytts.voicebuilder.corpus.CorpusCheck;
import marytts.voicebuilder.evaluation.ScoreTable;
import marytts.voicebuilder.evaluation.TreeSummary;
import marytts.voicebuilder.packaging.AtomicFile;
import marytts.voicebuilder.packaging.VoiceJar;
import marytts.voicebuilder.project.VoiceProject;
import marytts.voicebuilder.report.BuildResult;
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

  @Option(
      names = {"--licence", "--license"},
      paramLabel = "TEXT",
      description = "The voice's licence.")
  private String licence = "";

  @Option(names = "--credit", paramLabel = "TEXT", description = "Who made the recordings.")
  private String credit = "";

  @Option(
      names = "--work-dir",
      paramLabel = "DIR",
      description = "For the report, the alignments and the cache. Default: FILE-build.")
  private Path workFolder;

  @Option(
      names = "--hold-out",
      paramLabel = "N",
      description = "Score on N recordings and do not train on them. Default: 1 in 20, up to 20.")
  private Integer holdOut;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--force",
      description = "Build even if the texts seem not to be those of the recordings.")
  private boolean force;

  @Option(
      names = "--denoise",
      paramLabel = "WHEN",
      description = "Remove steady noise and hum: auto (the default) if there is much, on or off.")
  private Checks.Denoise denoise = Checks.Denoise.AUTO;

  @Mixin private TrainingOptions training;
  @Mixin private EngineOptions engine;

  @Override
  public Void call() throws IOException {
    Language language = locale.language();
    BuildSettings settings = engine.adapt(training.settings());
    int sampleRateHz = settings.format().sampleRateHz();
    VoiceInfo info =
        new VoiceInfo(
            name,
            language.locale().toString(),
            gender,
            licence,
            credit,
            engine.checkedName(),
            sampleRateHz);
    AtomicFile.checkWritable(output);
    try (BuildProgress progress = new BuildProgress(command.commandLine().getErr())) {
      Corpus listed = corpus.open();
      Checks checks =
          new Checks(force, denoise, listed::placeOf, Optional.of(corpus.labFolder()), ".lab");
      try (VoiceProject project =
          new VoiceProject(language, settings, workFolder(), threads, progress)) {
        CorpusCheck check = corpus.reported(listed, project.check(listed), progress);
        BuildResult result =
            project.train(
                check, holdOut == null ? OptionalInt.empty() : OptionalInt.of(holdOut), checks);
        TrainedVoice voice = result.voice();
        VoiceJar.write(output, info, out -> engine.writeModel(voice, threads, progress, out));
        project.writeOutputs(result, info, VoiceCatalog.with(List.of(output)).named(name).engine());
        summarise(result, project.report());
      }
    }
    return null;
  }

  private void summarise(BuildResult result, Path report) {
    PrintWriter out = command.commandLine().getOut();
    TreeSummary.table(TreeSummary.of(result.voice().model())).forEach(out::println);
    out.println();
    ScoreTable.lines(result.scores()).forEach(out::println);
    if (!result.suspects().isEmpty()) {
      out.println(
          "Left out as suspect: "
              + result.suspects().stream()
                  .map(s -> s.recording().id())
                  .collect(Collectors.joining(" ")));
    }
    out.println(result.summary());
    out.println("Voice: " + output);
    out.println("Report: " + report);
  }

  private Path workFolder() {
    String stem = output.getFileName().toString().replaceFirst("(?i)\\.jar$", "");
    return workFolder != null ? workFolder : output.resolveSibling(stem + "-build");
  }
}
