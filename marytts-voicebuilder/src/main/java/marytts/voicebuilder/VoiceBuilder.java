package marytts.voicebuilder;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.voicebuilder.alignment.AlignedCorpus;
import marytts.voicebuilder.alignment.FlatStartAligner;
import marytts.voicebuilder.alignment.Script;
import marytts.voicebuilder.alignment.Suspect;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.analysis.PitchRange;
import marytts.voicebuilder.analysis.Take;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.work.Cache;
import marytts.voicebuilder.work.Workers;

/** Builds a voice in two steps, {@link #align} and {@link #train}. */
public final class VoiceBuilder {
  /** With less, most phones are heard a few times at best, and a flat start finds nothing. */
  private static final double LEAST_SECONDS = 60;

  /** The first alignment takes memory in proportion to the square of a recording's length. */
  public static final double LONGEST_SECONDS = 45;

  private final Language language;
  private final BuildSettings settings;
  private final Cache cache;
  private final Workers workers;

  /** What analysis made of a recording: a script and its length, or a reason to leave it out. */
  private record Intake(Recording recording, Script script, double seconds, String problem) {}

  /** A builder that keeps its intermediate results in the cache. */
  public VoiceBuilder(Language language, BuildSettings settings, Cache cache, Workers workers) {
    this.language = language;
    this.settings = settings;
    this.cache = cache;
    this.workers = workers;
  }

  /** Analyses and aligns the recordings, and names those that it leaves out. */
  public AlignedCorpus align(List<Recording> recordings) {
    if (recordings.isEmpty()) {
      throw tooLittle(0, 0);
    }
    PitchRange range =
        FeatureStore.findRange(recordings, settings.format(), workers).settledIn(cache);
    note("Pitch range: %.0f to %.0f Hz", range.lowestHz(), range.highestHz());
    FeatureStore store = new FeatureStore(settings.format(), settings.excitation(), range, cache);
    FrontEnd frontEnd = new FrontEnd(language);
    List<Script> scripts = new ArrayList<>();
    List<Suspect> suspects = new ArrayList<>();
    double seconds = 0;
    for (Intake intake : workers.map("Analysing", recordings, r -> intake(r, frontEnd, store))) {
      if (intake.problem == null) {
        scripts.add(intake.script);
        seconds += intake.seconds;
      } else {
        suspects.add(new Suspect(intake.recording, intake.problem));
      }
    }
    suspects.forEach(suspect -> note("Left out %s", suspect));
    requireEnough(scripts.size(), seconds);

    AlignedCorpus aligned =
        new FlatStartAligner(language.phoneSet(), store, cache, workers).align(scripts);
    aligned.suspects().forEach(suspect -> note("Left out %s", suspect));
    suspects.addAll(aligned.suspects());
    int frames = aligned.alignments().stream().mapToInt(a -> a.timeline().frames()).sum();
    requireEnough(aligned.alignments().size(), frames * settings.format().frameSeconds());
    return new AlignedCorpus(aligned.alignments(), suspects, store);
  }

  private Intake intake(Recording recording, FrontEnd frontEnd, FeatureStore store) {
    Optional<Script> script = Script.of(recording, frontEnd);
    if (script.isEmpty()) {
      return new Intake(recording, null, 0, "the transcript has no words");
    }
    try {
      double seconds = store.get(recording).frames() * settings.format().frameSeconds();
      String tooLong = "it is longer than " + (int) LONGEST_SECONDS + " s; cut it into sentences";
      return new Intake(
          recording, script.get(), seconds, seconds > LONGEST_SECONDS ? tooLong : null);
    } catch (Take.NoSpeechException e) {
      return new Intake(recording, null, 0, e.getMessage());
    }
  }

  private static void requireEnough(int recordings, double seconds) {
    if (seconds < LEAST_SECONDS) {
      throw tooLittle(recordings, seconds);
    }
  }

  private static IllegalArgumentException tooLittle(int recordings, double seconds) {
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "too little data: %d usable recordings with %.0f s of speech; a voice needs %.0f s"
                + " at the very least, and 80 sentences to be clear",
            recordings,
            seconds,
            LEAST_SECONDS));
  }

  /** Trains a voice on aligned recordings. */
  public TrainedVoice train(AlignedCorpus corpus) {
    return new VoiceTrainer(language, settings, workers).train(corpus);
  }

  private void note(String format, Object... values) {
    workers.progress().note(String.format(Locale.ROOT, format, values));
  }
}
