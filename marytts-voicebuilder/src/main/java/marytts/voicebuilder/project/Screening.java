package marytts.voicebuilder.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.voicebuilder.VoiceBuilder;
import marytts.voicebuilder.alignment.AlignedCorpus;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.alignment.FlatStartAligner;
import marytts.voicebuilder.alignment.Script;
import marytts.voicebuilder.alignment.Suspect;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.analysis.Take;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.work.Cache;
import marytts.voicebuilder.work.Workers;

/**
 * Finds the recordings set aside that do not fit their text, which would spoil the scores. They get
 * a small flat start of their own, so that nothing of them reaches the voice.
 */
record Screening(Language language, Cache cache, Workers workers) {
  /** Enough sound recordings to learn the phones from, and to say what a usual fit is. */
  private static final int COMPANIONS = 30;

  List<Suspect> suspects(List<Recording> setAside, AlignedCorpus training) {
    FeatureStore store = training.features();
    FrontEnd frontEnd = new FrontEnd(language);
    List<Script> scripts = new ArrayList<>();
    List<Suspect> suspects = new ArrayList<>();
    for (Recording recording : setAside) {
      Optional<Script> script = Script.of(recording, frontEnd);
      (script.isEmpty() ? Optional.of("the transcript has no words") : fault(recording, store))
          .ifPresentOrElse(
              reason -> suspects.add(new Suspect(recording, reason)),
              () -> scripts.add(script.get()));
    }
    if (!scripts.isEmpty()) {
      for (Alignment companion : Workers.sample(training.alignments(), COMPANIONS)) {
        scripts.add(Script.of(companion.recording(), frontEnd).orElseThrow());
      }
      new FlatStartAligner(language.phoneSet(), store, cache, workers)
          .align(scripts).suspects().stream()
              .filter(suspect -> setAside.contains(suspect.recording()))
              .forEach(suspects::add);
    }
    return suspects;
  }

  private static Optional<String> fault(Recording recording, FeatureStore store) {
    try {
      double seconds = store.get(recording).frames() * store.format().frameSeconds();
      return seconds > VoiceBuilder.LONGEST_SECONDS
          ? Optional.of("it is too long; cut it into sentences")
          : Optional.empty();
    } catch (Take.NoSpeechException e) {
      return Optional.of(e.getMessage());
    }
  }
}
