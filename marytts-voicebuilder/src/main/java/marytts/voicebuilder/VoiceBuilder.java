package marytts.voicebuilder;

import java.util.List;
import marytts.language.common.Language;
import marytts.voicebuilder.alignment.AlignedCorpus;
import marytts.voicebuilder.corpus.Checks;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.internal.intake.Intake;
import marytts.voicebuilder.work.Cache;
import marytts.voicebuilder.work.Workers;

/** Builds a voice in two steps, {@link #align} and {@link #train}. */
public final class VoiceBuilder {
  /** The first alignment takes memory in proportion to the square of a recording's length. */
  public static final double LONGEST_SECONDS = Intake.LONGEST_SECONDS;

  private final Language language;
  private final BuildSettings settings;
  private final Cache cache;
  private final Workers workers;

  /** A builder that keeps its intermediate results in the cache. */
  public VoiceBuilder(Language language, BuildSettings settings, Cache cache, Workers workers) {
    this.language = language;
    this.settings = settings;
    this.cache = cache;
    this.workers = workers;
  }

  /**
   * Analyses and aligns the recordings, and names those that it leaves out. It removes steady noise
   * if there is much, and refuses recordings whose texts are not their own.
   */
  public AlignedCorpus align(List<Recording> recordings) {
    return new Intake(
            recordings,
            recordings,
            Checks.DEFAULTS,
            language,
            settings.format(),
            settings.excitation(),
            cache,
            workers)
        .align(recordings, List.of());
  }

  /** Trains a voice on aligned recordings. */
  public TrainedVoice train(AlignedCorpus corpus) {
    return new VoiceTrainer(language, settings, workers).train(corpus);
  }
}
