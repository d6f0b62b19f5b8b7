package marytts.voicebuilder.internal.intake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import marytts.hsmm.model.Excitation;
import marytts.hsmm.model.SignalFormat;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.internal.log.Log;
import marytts.voicebuilder.alignment.AlignedCorpus;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.alignment.FlatStartAligner;
import marytts.voicebuilder.alignment.Script;
import marytts.voicebuilder.alignment.Suspect;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.analysis.PitchRange;
import marytts.voicebuilder.analysis.Take;
import marytts.voicebuilder.corpus.Checks;
import marytts.voicebuilder.corpus.CorpusCheck;
import marytts.voicebuilder.corpus.Problem;
import marytts.voicebuilder.corpus.Problem.Kind;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.internal.labels.LabFolder;
import marytts.voicebuilder.internal.matching.TextFit;
import marytts.voicebuilder.internal.room.Room;
import marytts.voicebuilder.work.Cache;
import marytts.voicebuilder.work.Workers;

/** A corpus that has been analysed and checked, and whose parts can now be aligned. */
public final class Intake {
  /** The first alignment takes memory in proportion to the square of a recording's length. */
  public static final double LONGEST_SECONDS = 45;

  private static final Log LOG = Log.of(Intake.class);

  /** With less, most phones are heard a few times at best, and a flat start finds nothing. */
  private static final double LEAST_SECONDS = 60;

  /** Fewer recordings have no distant rows to be compared with. */
  private static final int LEAST_CHECKED = 8;

  /** So many wrong texts would spoil a flat start, and hide one another in it. */
  private static final double MANY_WRONG_SHARE = 0.1;

  private final Language language;
  private final Cache cache;
  private final Workers workers;
  private final FeatureStore store;
  private final Map<Recording, Admission> admissions = new HashMap<>();
  private final Map<Recording, Suspect> wrongTexts = new HashMap<>();
  private final Map<Recording, Alignment> corrected = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  /** What analysis made of a recording: a script and its length, or a reason to leave it out. */
  private record Admission(Recording recording, Script script, double seconds, String refusal) {}

  /**
   * Analyses and checks a corpus, and refuses one whose texts are wrong.
   *
   * @param all the recordings in the order of their list
   * @param training those of them that may have a bearing on the voice
   */
  public Intake(
      List<Recording> all,
      List<Recording> training,
      Checks checks,
      Language language,
      SignalFormat format,
      Excitation excitation,
      Cache cache,
      Workers workers) {
    this.language = language;
    this.cache = cache;
    this.workers = workers;
    if (training.isEmpty()) {
      requireEnough(0, 0);
    }
    store = features(training, checks.denoise(), format, excitation);
    FrontEnd frontEnd = new FrontEnd(language);
    workers.fold(
        "Analysing",
        all,
        r -> admit(r, frontEnd),
        admission -> admissions.put(admission.recording, admission));
    List<Recording> admitted = admitted(training);
    double seconds = admitted.stream().mapToDouble(r -> admissions.get(r).seconds).sum();
    if (seconds < LEAST_SECONDS) {
      refused(training).forEach(suspect -> note("Left out " + suspect));
      requireEnough(admitted.size(), seconds);
    }
    checkTexts(admitted(all), checks);
  }

  private FeatureStore features(
      List<Recording> training,
      Checks.Denoise denoise,
      SignalFormat format,
      Excitation excitation) {
    Room room = Room.survey(training, format.sampleRateHz(), workers);
    LOG.info("Measured {}", room);
    boolean denoised =
        denoise == Checks.Denoise.ON || denoise == Checks.Denoise.AUTO && room.isNoisy();
    room.problems(denoised).forEach(this::warn);
    PitchRange range = FeatureStore.findRange(training, format, denoised, workers).settledIn(cache);
    note(
        String.format(
            Locale.ROOT, "Pitch range: %.0f to %.0f Hz", range.lowestHz(), range.highestHz()));
    return new FeatureStore(format, excitation, range, cache, denoised);
  }

  private Admission admit(Recording recording, FrontEnd frontEnd) {
    Optional<Script> script = Script.of(recording, frontEnd);
    if (script.isEmpty()) {
      return new Admission(recording, null, 0, "the transcript has no words");
    }
    try {
      double seconds = store.get(recording).frames() * store.format().frameSeconds();
      String tooLong = "it is longer than " + (int) LONGEST_SECONDS + " s; cut it into sentences";
      return new Admission(
          recording, script.get(), seconds, seconds > LONGEST_SECONDS ? tooLong : null);
    } catch (Take.NoSpeechException e) {
      return new Admission(recording, null, 0, e.getMessage());
    }
  }

  private void checkTexts(List<Recording> recordings, Checks checks) {
    if (recordings.size() < LEAST_CHECKED) {
      return;
    }
    ListCheck list =
        new ListCheck(TextFit.judge(recordings, language, store, workers), checks.placeOf());
    list.findings().forEach(f -> LOG.debug("{} has a doubt of {}", f.recording().id(), f.doubt()));
    Optional<String> fault = list.fault();
    if (fault.isEmpty()) {
      list.suspects().forEach(suspect -> wrongTexts.put(suspect.recording(), suspect));
    } else if (checks.force()) {
      warn(new Problem(Kind.WRONG_TEXTS, "the corpus", fault.get()));
    } else {
      throw new IllegalArgumentException(
          fault.get() + ". Mend the list, or add --force to build anyway");
    }
  }

  /** The alignments that {@link #align} took from corrected label files. */
  public Map<Recording, Alignment> corrected() {
    return Map.copyOf(corrected);
  }

  /** What is wrong with the corpus as a whole. */
  public List<Problem> problems() {
    return List.copyOf(problems);
  }

  /** Aligns the recordings to train on, and names those that it leaves out. */
  public AlignedCorpus align(List<Recording> training, List<LabFolder> labFolders) {
    AlignedCorpus found = flatStart(training, List.of(), workers);
    Map<Recording, Alignment> alignments = new HashMap<>();
    found.alignments().forEach(alignment -> alignments.put(alignment.recording(), alignment));
    Corrections corrections = new Corrections(language.phoneSet(), store, labFolders);
    admitted(training)
        .forEach(
            r ->
                corrections
                    .of(admissions.get(r).script)
                    .ifPresent(alignment -> corrected.put(r, alignment)));
    alignments.putAll(corrected);
    problems.addAll(corrections.problems());
    new CorpusCheck(List.of(), corrections.problems(), 0)
        .describe(CorpusCheck.PROBLEMS_SHOWN)
        .forEach(this::note);
    if (!corrected.isEmpty()) {
      note(
          "Using the corrected labels of "
              + (corrected.size() == 1
                  ? corrected.keySet().iterator().next().id()
                  : corrected.size() + " recordings"));
    }
    List<Suspect> suspects =
        found.suspects().stream()
            .filter(suspect -> !alignments.containsKey(suspect.recording()))
            .toList();
    suspects.forEach(suspect -> note("Left out " + suspect));
    int frames = alignments.values().stream().mapToInt(a -> a.timeline().frames()).sum();
    requireEnough(alignments.size(), frames * store.format().frameSeconds());
    return new AlignedCorpus(
        training.stream().filter(alignments::containsKey).map(alignments::get).toList(),
        suspects,
        store);
  }

  /**
   * Those of some recordings that do not fit their text. They get a flat start of their own, so
   * that nothing of them reaches the voice.
   *
   * @param companions sound recordings to learn the phones from, and to say what a usual fit is
   */
  public List<Suspect> screen(
      List<Recording> recordings, List<Recording> companions, Workers quiet) {
    return flatStart(recordings, companions, quiet).suspects().stream()
        .filter(suspect -> recordings.contains(suspect.recording()))
        .toList();
  }

  private AlignedCorpus flatStart(
      List<Recording> recordings, List<Recording> companions, Workers threads) {
    List<Suspect> suspects = new ArrayList<>(refused(recordings));
    List<Recording> kept = new ArrayList<>(admitted(recordings));
    kept.addAll(companions);
    List<Recording> wrong = kept.stream().filter(wrongTexts::containsKey).toList();
    if (wrong.size() > MANY_WRONG_SHARE * kept.size() && wrong.size() < kept.size()) {
      kept.removeAll(wrong);
    }
    AlignedCorpus aligned =
        new FlatStartAligner(language.phoneSet(), store, cache, threads)
            .align(kept.stream().map(r -> admissions.get(r).script).toList());
    Map<Recording, Suspect> misfits = new LinkedHashMap<>();
    aligned.suspects().forEach(suspect -> misfits.put(suspect.recording(), suspect));
    wrong.forEach(
        r ->
            misfits.merge(
                r,
                wrongTexts.get(r),
                (part, whole) -> new Suspect(r, whole.reason() + "; " + part.reason())));
    suspects.addAll(misfits.values());
    return new AlignedCorpus(
        aligned.alignments().stream().filter(a -> !misfits.containsKey(a.recording())).toList(),
        suspects,
        store);
  }

  private List<Recording> admitted(List<Recording> recordings) {
    return recordings.stream().filter(r -> admissions.get(r).refusal == null).toList();
  }

  private List<Suspect> refused(List<Recording> recordings) {
    return recordings.stream()
        .map(admissions::get)
        .filter(admission -> admission.refusal != null)
        .map(admission -> new Suspect(admission.recording, admission.refusal))
        .toList();
  }

  private static void requireEnough(int recordings, double seconds) {
    if (seconds < LEAST_SECONDS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "too little data: %d usable recordings with %.0f s of speech; a voice needs %.0f s"
                  + " at the very least, and 80 sentences to be clear",
              recordings,
              seconds,
              LEAST_SECONDS));
    }
  }

  private void warn(Problem problem) {
    problems.add(problem);
    note("Warning: " + problem);
  }

  private void note(String line) {
    workers.progress().note(line);
  }
}
