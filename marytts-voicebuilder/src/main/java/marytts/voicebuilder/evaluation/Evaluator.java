package marytts.voicebuilder.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import marytts.hsmm.label.ContextLabels;
import marytts.hsmm.model.VoiceModel;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.language.common.FrontEnd;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.alignment.Script;
import marytts.voicebuilder.alignment.VoiceAligner;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.analysis.Features;
import marytts.voicebuilder.analysis.Take;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.pitchmark.GlottalSettings;
import marytts.voicebuilder.training.GlottalStage;
import marytts.voicebuilder.training.Realigner;
import marytts.voicebuilder.work.Workers;

/** Aligns recordings and scores a voice's most likely trajectories on their state durations. */
public final class Evaluator {
  private final HsmmEngine engine;
  private final VoiceModel aligning;
  private final FeatureStore store;
  private final FrontEnd frontEnd;
  private final ContextLabels labels;

  /** What came of one recording. */
  private record Outcome(Recording recording, Optional<Comparison> comparison) {}

  /**
   * An evaluator for one voice.
   *
   * @param aligning the voice that aligns; voices compare fairly when they share it
   */
  public Evaluator(VoiceModel model, VoiceModel aligning, FeatureStore store) {
    if (aligning.language() != model.language() || !aligning.format().equals(model.format())) {
      throw new IllegalArgumentException(
          "the aligning voice must have the language and sample rate of the evaluated one");
    }
    this.engine = new HsmmEngine(model.withTuning(model.tuning().plain()));
    this.aligning = aligning;
    this.store = store;
    frontEnd = new FrontEnd(model.language());
    labels = new ContextLabels(model.language());
  }

  /** The scores over all recordings. Any that cannot be aligned is reported and left out. */
  public List<Score> score(List<Recording> recordings, Workers workers) {
    return score(recordings, workers, comparison -> {});
  }

  /** The same, and hands each comparison to an observer. */
  public List<Score> score(
      List<Recording> recordings, Workers workers, Consumer<Comparison> observer) {
    Tally tally = new Tally(engine.model());
    workers.fold(
        "Evaluating",
        recordings,
        recording -> new Outcome(recording, compare(recording)),
        outcome -> {
          outcome.comparison.ifPresent(observer.andThen(tally::add));
          if (outcome.comparison.isEmpty()) {
            String id = outcome.recording.id();
            workers.progress().note("Left out " + id + ": it cannot be aligned with its text");
          }
        });
    return tally.scores();
  }

  /** One recording beside the voice's version, or nothing if it cannot be aligned. */
  public Optional<Comparison> compare(Recording recording) {
    try {
      Features features = store.get(recording);
      return Script.of(recording, frontEnd)
          .flatMap(script -> new VoiceAligner(aligning, labels).align(script, features))
          .map(rough -> compare(Realigner.refine(rough, features, aligning, labels), features));
    } catch (Take.NoSpeechException e) {
      return Optional.empty();
    }
  }

  private Comparison compare(Alignment alignment, Features features) {
    float[] f0Hz =
        new GlottalStage(engine.language(), GlottalSettings.DEFAULTS)
            .refine(alignment, features.f0Hz(), store);
    return new Comparison(
        alignment, features.withF0(f0Hz), features.f0Hz(), engine.prepare(alignment.utterance()));
  }
}
