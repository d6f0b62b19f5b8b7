package marytts.voicebuilder.internal.tunes;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marytts.hsmm.internal.tunes.LearntTunes;
import marytts.hsmm.label.ContextLabels;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.TuneScope;
import marytts.language.common.utterance.Utterance;

/** Finds the kinds of sentence that a corpus holds enough of to teach their tune. */
public final class TuneCensus {
  /** Twice what a leaf of an F0 tree needs, so that a tune can have more than one shape. */
  private static final int ENOUGH = 20;

  private TuneCensus() {}

  /** A sentence counts only if its labels tell it from a statement, or nothing could learn it. */
  public static LearntTunes of(List<Utterance> utterances, ContextLabels labels) {
    Map<SentenceType, Integer> counts = new EnumMap<>(SentenceType.class);
    for (Utterance utterance : utterances) {
      for (TuneScope scope : utterance.scopes()) {
        short[][] tuned = labels.contexts(Utterance.of(utterance.phrases(), List.of(scope)));
        if (!Arrays.deepEquals(tuned, labels.contexts(LearntTunes.NONE.asKnown(utterance)))) {
          counts.merge(scope.type(), 1, Integer::sum);
        }
      }
    }
    counts.values().removeIf(count -> count < ENOUGH);
    return new LearntTunes(Set.copyOf(counts.keySet()));
  }
}
