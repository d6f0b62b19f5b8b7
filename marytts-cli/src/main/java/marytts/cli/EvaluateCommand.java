package marytts.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import marytts.cli.audio.Destination;
import marytts.hsmm.model.SignalFormat;
import marytts.hsmm.model.VoiceModel;
import marytts.hsmm.voice.SampleBytes;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.analysis.PitchRange;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.evaluation.Comparison;
import marytts.voicebuilder.evaluation.Evaluator;
import marytts.voicebuilder.evaluation.Resynthesis;
import marytts.voicebuilder.evaluation.Score;
import marytts.voicebuilder.evaluation.ScoreTable;
import marytts.voicebuilder.packaging.AtomicFile;
import marytts.voicebuilder.work.Cache;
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

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "Also speak each text with its recording's durations, to DIR/ID.wav.")
  private Path speechFolder;

  @Option(
      names = "--natural",
      split = ",",
      paramLabel = "PART",
      description = "In that speech, take spectrum, f0 or excitation from the recording.")
  private Set<Resynthesis.Part> natural = new HashSet<>();

  @Override
  public Void call() throws IOException {
    VoiceModel model = HsmmVoices.model(voiceOptions.voice());
    VoiceModel aligning =
        aligningVoice == null ? model : HsmmVoices.model(voiceOptions.named(aligningVoice));
    if (json != null) {
      AtomicFile.checkWritable(json);
    }
    if (speechFolder != null) {
      Files.createDirectories(speechFolder);
    } else if (!natural.isEmpty()) {
      throw new IllegalArgumentException("--natural changes the speech only; add --out-dir");
    }
    List<Score> scores = score(model, aligning);
    ScoreTable.lines(scores).forEach(command.commandLine().getOut()::println);
    if (json != null) {
      AtomicFile.writeText(json, ScoreTable.json(scores));
    }
    return null;
  }

  private List<Score> score(VoiceModel model, VoiceModel aligning) throws IOException {
    SignalFormat format = model.format();
    try (BuildProgress progress = new BuildProgress(command.commandLine().getErr());
        Workers workers = new Workers(progress)) {
      List<Recording> recordings = corpus.check(format.sampleRateHz(), progress).usable();
      PitchRange range = FeatureStore.findRange(recordings, format, workers);
      FeatureStore store = new FeatureStore(format, model.excitation(), range, Cache.NONE);
      Resynthesis resynthesis = new Resynthesis(model, natural);
      return new Evaluator(model, aligning, store)
          .score(recordings, workers, comparison -> save(resynthesis, comparison, format));
    }
  }

  private void save(Resynthesis resynthesis, Comparison comparison, SignalFormat format) {
    if (speechFolder != null) {
      Path file = speechFolder.resolve(comparison.alignment().recording().id() + ".wav");
      try {
        Destination.save(
            new SampleBytes(resynthesis.speak(comparison))::transferTo,
            format.sampleRateHz(),
            file);
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    }
  }
}
