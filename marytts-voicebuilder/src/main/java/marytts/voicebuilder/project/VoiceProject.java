package marytts.voicebuilder.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.voice.VoiceInfo;
import marytts.language.common.Language;
import marytts.voicebuilder.BuildSettings;
import marytts.voicebuilder.TrainedVoice;
import marytts.voicebuilder.VoiceBuilder;
import marytts.voicebuilder.alignment.AlignedCorpus;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.alignment.Suspect;
import marytts.voicebuilder.annotation.AlignmentFiles;
import marytts.voicebuilder.corpus.CorpusCheck;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.evaluation.Comparison;
import marytts.voicebuilder.evaluation.Evaluator;
import marytts.voicebuilder.evaluation.Score;
import marytts.voicebuilder.packaging.AtomicFile;
import marytts.voicebuilder.report.BuildReport;
import marytts.voicebuilder.report.BuildResult;
import marytts.voicebuilder.report.Coverage;
import marytts.voicebuilder.report.Pass;
import marytts.voicebuilder.work.Cache;
import marytts.voicebuilder.work.Progress;
import marytts.voicebuilder.work.Workers;

/** Builds a voice in a work folder, from which a later run takes what still holds. */
public final class VoiceProject implements AutoCloseable {
  private final Language language;
  private final Path folder;
  private final int threads;
  private final Cache cache;
  private final PassLog progress;
  private final Workers workers;
  private final VoiceBuilder builder;

  /** Creates the folder if need be. */
  public VoiceProject(
      Language language, BuildSettings settings, Path folder, int threads, Progress progress)
      throws IOException {
    if (threads < 1) {
      throw new IllegalArgumentException("a build needs at least 1 thread, not " + threads);
    }
    this.language = language;
    this.folder = Files.createDirectories(folder);
    this.threads = threads;
    AtomicFile.checkWritable(report());
    cache = new Cache(folder.resolve("cache"));
    this.progress = new PassLog(progress);
    workers = new Workers(threads, this.progress);
    builder = new VoiceBuilder(language, settings, cache, workers);
  }

  /** Where {@link #writeOutputs} puts the report. */
  public Path report() {
    return folder.resolve("report.html");
  }

  /** The first alignment alone, for tools that need no voice. */
  public AlignedCorpus align(List<Recording> recordings) {
    return builder.align(recordings);
  }

  /**
   * Trains a voice and scores it.
   *
   * @param holdOut how many recordings to score on and not train on; by default one in 20, up to 20
   */
  public BuildResult train(CorpusCheck corpus, OptionalInt holdOut) {
    HoldOut parts = HoldOut.of(corpus.usable(), holdOut);
    progress.note(
        String.format(
            Locale.ROOT,
            "Found %d usable recordings (%.1f min); setting %d aside for scores",
            corpus.usable().size(),
            corpus.seconds() / 60,
            parts.setAside().size()));
    AlignedCorpus aligned = align(parts.training());
    List<Pass> alignmentPasses = progress.drain();
    List<Suspect> suspects = new ArrayList<>(aligned.suspects());
    List<Recording> scored = new ArrayList<>(parts.setAside());
    for (Suspect suspect : screen(parts.setAside(), aligned)) {
      progress.note("Left out " + suspect);
      suspects.add(suspect);
      scored.remove(suspect.recording());
    }
    List<String> absent = new Coverage(language.phoneSet(), aligned.alignments()).absentPhones();
    if (!absent.isEmpty()) {
      progress.note(
          "Not in the recordings, and so spoken like others of their class: "
              + String.join(" ", absent));
    }

    TrainedVoice voice = builder.train(aligned);
    Evaluator evaluator = new Evaluator(voice.model(), voice.model(), aligned.features());
    List<Alignment> setAside =
        workers
            .map(
                "Aligning those set aside",
                scored,
                r -> evaluator.compare(r).map(Comparison::alignment))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    List<Score> scores = setAside.isEmpty() ? List.of() : evaluator.score(scored, workers);
    return new BuildResult(
        voice,
        aligned.features(),
        corpus.problems(),
        suspects,
        alignmentPasses,
        progress.drain(),
        setAside,
        scores);
  }

  private List<Suspect> screen(List<Recording> setAside, AlignedCorpus training) {
    if (setAside.isEmpty()) {
      return List.of();
    }
    progress.note("Checking that the recordings set aside fit their text");
    try (Workers quiet = new Workers(threads, Progress.SILENT)) {
      return new Screening(language, cache, quiet).suspects(setAside, training);
    }
  }

  /**
   * Writes the alignments and the report.
   *
   * @param engine the finished voice, which speaks the report's examples
   */
  public void writeOutputs(BuildResult result, VoiceInfo info, SpeechEngine engine)
      throws IOException {
    List<AlignmentFiles> kinds =
        List.of(
            AlignmentFiles.labs(folder.resolve("lab"), ".lab"),
            AlignmentFiles.textGrids(folder.resolve("textgrid")));
    List<Alignment> alignments =
        Stream.concat(result.trainedOn().stream(), result.setAside().stream()).toList();
    for (AlignmentFiles files : kinds) {
      files.remove(result.suspects().stream().map(suspect -> suspect.recording().id()).toList());
      files.write(alignments, result.features());
    }
    AtomicFile.writeText(report(), BuildReport.html(result, info, engine));
  }

  @Override
  public void close() {
    workers.close();
  }
}
