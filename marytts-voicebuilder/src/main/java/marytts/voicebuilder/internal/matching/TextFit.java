package marytts.voicebuilder.internal.matching;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import marytts.language.common.Language;
import marytts.language.common.utterance.PhoneSet;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.work.Workers;

/**
 * Judges on an absolute scale whether recordings say their own texts, those of nearby rows, or
 * neither. The scale is a recording's doubt: its loss with a text, as a share of its loss with the
 * texts of distant rows. That is about 0.4 for the right text and 1 for a wrong one.
 *
 * <p>The models start from the sound alone and may learn from any nearby row, so a list that has
 * slipped teaches them as well as a sound one. No recording is judged by models that it taught.
 */
public final class TextFit {
  /** In place of an offset, for a recording that fits no row. */
  public static final int NO_ROW = Integer.MIN_VALUE;

  private static final int SAMPLE = 48;
  private static final int PASSES = 8;
  private static final double TRUSTED_SHARE = 0.75;
  private static final int ROWS_AROUND = 5;
  private static final int DISTANT_ROWS = 3;

  /** Below this no other row is tried, and above that a text does not fit. */
  private static final double CLEAR_DOUBT = 0.55;

  private static final double GREATEST_DOUBT = 0.85;

  /** The best of several wrong texts can come close to this. */
  private static final double CHANCE_DOUBT = 0.7;

  /** Another row must be better by this, since neighbours may have like texts. */
  private static final double MARGIN = 0.12;

  private final List<Recording> recordings;
  private final FeatureStore store;
  private final List<List<Term>> texts;

  /**
   * What one recording says.
   *
   * @param offset how many rows later its text stands; 0 if it is its own, or {@link #NO_ROW}
   * @param doubt of its own text
   */
  public record Finding(Recording recording, int offset, double doubt) {
    /** Whether it fits no row, or its own so loosely that a wrong text may do as well by chance. */
    public boolean isUnclear() {
      return offset == NO_ROW || offset == 0 && doubt > CHANCE_DOUBT;
    }
  }

  /** The best row for a recording. */
  private record Choice(Finding finding, Match match, double doubt) {}

  private TextFit(List<Recording> recordings, FeatureStore store, List<List<Term>> texts) {
    this.recordings = recordings;
    this.store = store;
    this.texts = texts;
  }

  /** Judges recordings that hold speech and have words, given in the order of their list. */
  public static List<Finding> judge(
      List<Recording> recordings, Language language, FeatureStore store, Workers workers) {
    TermReader reader = new TermReader(language);
    List<List<Term>> texts =
        workers.map("Reading the texts", recordings, r -> reader.read(r.text()));
    return new TextFit(recordings, store, texts).judge(language.phoneSet(), workers);
  }

  private List<Finding> judge(PhoneSet phoneSet, Workers workers) {
    List<Integer> rows = IntStream.range(0, recordings.size()).boxed().toList();
    List<Integer> sample = Workers.sample(rows, SAMPLE);
    Map<Integer, Frames> frames =
        sample.stream().collect(Collectors.toMap(row -> row, this::frames));
    Map<Boolean, List<Integer>> halves =
        sample.stream().collect(Collectors.partitioningBy(row -> sample.indexOf(row) % 2 == 0));
    RoughModels latest = RoughModels.fromSound(phoneSet, sample.stream().map(frames::get).toList());
    Map<Boolean, RoughModels> taughtByHalf = new HashMap<>();
    for (int pass = 0; pass < PASSES; pass++) {
      RoughModels known = latest;
      boolean half = pass % 2 == 0;
      List<Choice> choices =
          workers.map(
              "Learning to check the texts",
              halves.get(half),
              row -> choose(row, known.listenTo(frames.get(row))));
      latest =
          known.taughtBy(
              choices.stream()
                  .sorted(Comparator.comparing(Choice::doubt))
                  .limit((long) Math.ceil(TRUSTED_SHARE * choices.size()))
                  .map(Choice::match)
                  .toList());
      taughtByHalf.put(half, latest);
    }
    return workers.map(
        "Checking the texts",
        rows,
        row ->
            choose(row, taughtByHalf.get(!halves.get(true).contains(row)).listenTo(frames(row)))
                .finding);
  }

  private Frames frames(int row) {
    return Frames.of(store.get(recordings.get(row)), store.format().frameSeconds());
  }

  private Choice choose(int row, Search search) {
    List<Term> distant =
        IntStream.range(0, DISTANT_ROWS)
            .boxed()
            .flatMap(i -> texts.get((row + texts.size() / 2 + i) % texts.size()).stream())
            .toList();
    double wrongLoss = search.wrongTextLoss(distant);
    Match best = search.whole(texts.get(row));
    double doubt = best.loss() / wrongLoss;
    double toBeat = best.loss() - MARGIN * wrongLoss;
    int offset = 0;
    for (int other = Math.max(0, row - ROWS_AROUND);
        doubt > CLEAR_DOUBT && other <= Math.min(texts.size() - 1, row + ROWS_AROUND);
        other++) {
      Match rival = search.whole(texts.get(other));
      if (rival.loss() < toBeat) {
        best = rival;
        toBeat = rival.loss();
        offset = other - row;
      }
    }
    double least = best.loss() / wrongLoss;
    int found = least <= CHANCE_DOUBT ? offset : doubt <= GREATEST_DOUBT ? 0 : NO_ROW;
    return new Choice(new Finding(recordings.get(row), found, doubt), best, least);
  }
}
