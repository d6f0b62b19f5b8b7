package marytts.cli;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import marytts.hsmm.model.Excitation;
import marytts.hsmm.model.SignalFormat;
import marytts.hsmm.model.VoiceModel;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.analysis.PitchRange;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.evaluation.Evaluator;
import marytts.voicebuilder.evaluation.Score;
import marytts.voicebuilder.evaluation.ScoreTable;
import marytts.voicebuilder.packaging.AtomicFile;
import marytts.voicebuilder.work.Cache;
import marytts.voicebuilder.work.Progress;
import marytts.voicebuilder.work.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Scores a voice against recordings of its speaker. */
@Command(
    name = "evaluate",
    description = "Compare a voice with recordings that it was not trained on.")
final class EvaluateCommand implements Callable<Void> {
  @Spec private CommandSpec command;
  @Mixin private VoiceOptions voiceOptions;
  @Mixin private CorpusOptions corpus;

  @Option(names = "--json", paramLabel = "FILE", description = "Also write the scores as JSON.")
  private Path json;

  @Option(
      names = "--align-with",
      paramLabel = "NAME",
      description = "Let this voice align the recordings, to compare voices on the same durations.")
  private String aligningVoice;

  @Override
  public Void call() throws IOException {
    VoiceModel model = HsmmVoices.model(voiceOptions.voice());
    VoiceModel aligning =
        aligningVoice == null ? model : HsmmVoices.model(voiceOptions.named(aligningVoice));
    if (json != null) {
      AtomicFile.checkWritable(json);
    }
    SignalFormat format = model.format();
    Progress progress = command.commandLine().getErr()::println;
    List<Recording> recordings = corpus.check(format.sampleRateHz(), progress).usable();
    List<Score> scores;
    try (Workers workers = new Workers(progress)) {
      PitchRange range = FeatureStore.findRange(recordings, format, workers);
      FeatureStore store = new FeatureStore(format, Excitation.PULSE, range, Cache.NONE);
      scores = new Evaluator(model, aligning, store).score(recordings, workers);
    }
    ScoreTable.lines(scores).forEach(command.commandLine().getOut()::println);
    if (json != null) {
      byte[] bytes = ScoreTable.json(scores).getBytes(StandardCharsets.UTF_8);
      AtomicFile.write(json, file -> Channels.newOutputStream(file).write(bytes));
    }
    return null;
  }
}
