package marytts.voicebuilder.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.voice.VoiceInfo;
import marytts.language.common.Language;
import marytts.language.common.internal.log.Log;
import marytts.voicebuilder.BuildSettings;
import marytts.voicebuilder.TrainedVoice;
import marytts.voicebuilder.VoiceBuilder;
import marytts.voicebuilder.alignment.AlignedCorpus;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.alignment.Suspect;
import marytts.voicebuilder.annotation.AlignmentFiles;
import marytts.voicebuilder.corpus.Checks;
import marytts.voicebuilder.corpus.Corpus;
import marytts.voicebuilder.corpus.CorpusCheck;
import marytts.voicebuilder.corpus.Problem;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.evaluation.Comparison;
import marytts.voicebuilder.evaluation.Evaluator;
import marytts.voicebuilder.evaluation.Score;
import marytts.voicebuilder.internal.WorkFolder;
import marytts.voicebuilder.internal.cutting.Cutter;
import marytts.voicebuilder.internal.intake.Intake;
import marytts.voicebuilder.internal.labels.LabFolder;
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
  private static final Log LOG = Log.of(VoiceProject.class);

  /** Enough sound recordings to learn the phones from, and to say what a usual fit is. */
  private static final int SCREENING_COMPANIONS = 30;

  private static final String LABS = "lab";
  private static final String LAB_ENDING = ".lab";

  private final Language language;
  private final BuildSettings settings;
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
    this.settings = settings;
    this.folder = WorkFolder.create(folder);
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

  /** Cuts long recordings into sentences, then reads every file once and reports what is wrong. */
  public CorpusCheck check(Corpus corpus) throws IOException {
    Cutter.Result cut =
        new Cutter(language, folder.resolve("clips"), cache, workers)
            .cut(corpus.recordings(), Intake.LONGEST_SECONDS);
    List<Problem> known =
        Stream.concat(corpus.problems().stream(), cut.problems().stream()).toList();
    return CorpusCheck.run(cut.recordings(), known, settings.format().sampleRateHz());
  }

  /** The first alignment alone, for tools that need no voice. */
  public AlignedCorpus align(List<Recording> recordings) {
    return builder.align(recordings);
  }

  /** The same, with the user's choices about a corpus that may be bad. */
  public AlignedCorpus align(List<Recording> recordings, Checks checks) {
    return intake(recordings, recordings, checks).align(recordings, labs(checks).toList());
  }

  private Intake intake(List<Recording> all, List<Recording> training, Checks checks) {
    return new Intake(
        all, training, checks, language, settings.format(), settings.excitation(), cache, workers);
  }

  /**
   * Trains a voice and scores it.
   *
   * @param holdOut how many recordings to score on and not train on; by default one in 20, up to 20
   */
  public BuildResult train(CorpusCheck corpus, OptionalInt holdOut) {
    return train(corpus, holdOut, Checks.DEFAULTS);
  }

  /** The same, with the user's choices about a corpus that may be bad. */
  public BuildResult train(CorpusCheck corpus, OptionalInt holdOut, Checks checks) {
    HoldOut parts = HoldOut.of(corpus.usable(), holdOut);
    progress.note(
        String.format(
            Locale.ROOT,
            "Found %d usable recordings (%.1f min); setting %d aside for scores",
            corpus.usable().size(),
            corpus.seconds() / 60,
            parts.setAside().size()));
    Intake intake = intake(corpus.usable(), parts.training(), checks);
    AlignedCorpus aligned =
        intake.align(parts.training(), Stream.concat(Stream.of(labs()), labs(checks)).toList());
    List<Pass> alignmentPasses = progress.drain();
    List<Suspect> suspects = new ArrayList<>(aligned.suspects());
    List<Recording> scored = new ArrayList<>(parts.setAside());
    for (Suspect suspect : screen(intake, parts.setAside(), aligned)) {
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

    LOG.info("Training on {} recordings in {}", aligned.alignments().size(), folder);
    TrainedVoice voice = withCorrections(builder.train(aligned), intake.corrected());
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
        Stream.concat(intake.problems().stream(), corpus.problems().stream()).toList(),
        suspects,
        alignmentPasses,
        progress.drain(),
        setAside,
        scores);
  }

  /** Training moves boundaries a little, but recorded syllables are cut where a person said. */
  private static TrainedVoice withCorrections(
      TrainedVoice voice, Map<Recording, Alignment> corrected) {
    return new TrainedVoice(
        voice.model(),
        voice.examples().stream()
            .map(
                example ->
                    example.withStateFrames(
                        corrected
                            .getOrDefault(example.alignment().recording(), example.alignment())
                            .stateFrames()))
            .toList());
  }

  private static Stream<LabFolder> labs(Checks checks) {
    return checks.labFolder().stream().map(labs -> new LabFolder(labs, checks.labEnding()));
  }

  private LabFolder labs() {
    try {
      LabFolder labs = new LabFolder(folder.resolve(LABS), LAB_ENDING);
      if (Files.exists(report())) {
        // Older builds kept no record of their labels, and wrote the report after them.
        labs.adoptUntil(Files.getLastModifiedTime(report()));
      }
      return labs;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Suspect> screen(Intake intake, List<Recording> setAside, AlignedCorpus training) {
    if (setAside.isEmpty()) {
      return List.of();
    }
    progress.note("Checking that the recordings set aside fit their text");
    try (Workers quiet = new Workers(threads, Progress.SILENT)) {
      return intake.screen(
          setAside,
          Workers.sample(training.alignments(), SCREENING_COMPANIONS).stream()
              .map(Alignment::recording)
              .toList(),
          quiet);
    }
  }

  /**
   * Writes the alignments and the report.
   *
   * @param engine the finished voice, which speaks the report's examples
   */
  public void writeOutputs(BuildResult result, VoiceInfo info, SpeechEngine engine)
      throws IOException {
    List<Alignment> alignments =
        Stream.concat(result.trainedOn().stream(), result.setAside().stream()).toList();
    List<String> suspects =
        result.suspects().stream().map(suspect -> suspect.recording().id()).toList();
    labs()
        .update(
            AlignmentFiles.labs(folder.resolve(LABS), LAB_ENDING)
                .texts(alignments, result.features()),
            suspects);
    AlignmentFiles textGrids = AlignmentFiles.textGrids(folder.resolve("textgrid"));
    textGrids.remove(suspects);
    textGrids.write(alignments, result.features());
    AtomicFile.writeText(report(), BuildReport.html(result, info, engine));
  }

  @Override
  public void close() {
    workers.close();
  }
}
