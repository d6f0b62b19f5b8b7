package marytts.voicebuilder.alignment;

import static marytts.hsmm.model.Stream.STATES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.Stream;
import marytts.language.common.utterance.PhoneSet;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.internal.matching.Emissions;
import marytts.voicebuilder.statistics.Moments;
import marytts.voicebuilder.work.Workers;

/**
 * One HMM for each phone, trained from a flat start: all phones begin alike, and only the silence
 * is known, from the ends of the takes. Likelihoods are sharpened pass by pass (deterministic
 * annealing), so that early guesses do not lock in.
 */
final class Monophones {
  private static final double[] SHARPNESS = {
    0.02, 0.03, 0.04, 0.06, 0.08, 0.1, 0.12, 0.15, 0.15, 0.2, 0.2, 0.25, 0.3, 0.3
  };

  /** Pauses without punctuation wait until stops have learnt their closures. */
  private static final int FIRST_PASS_WITH_FREE_PAUSES = 4;

  private static final double PAUSE_CHANCE = 0.01;
  private static final double VARIANCE_FLOOR = 0.02;
  private static final int SILENT_EDGE_FRAMES = 16;
  private static final int MOMENTS_SAMPLE = 20;

  /** A state with next to no data of its own stays near the average of all. */
  private static final double PRIOR_FRAMES = 3;

  private final PhoneSet phoneSet;
  private final List<String> phones;
  private final FeatureStore store;
  private final Moments moments;
  private Emissions emissions;

  /** What one utterance adds to each state, and its frames' total log likelihood. */
  private record Expectation(float[][] rows, double logLikelihood, double frames) {}

  Monophones(PhoneSet phoneSet, List<Network> networks, FeatureStore store, Workers workers) {
    this.phoneSet = phoneSet;
    this.phones = phoneSet.phones();
    this.store = store;
    List<float[]> sample = new ArrayList<>();
    List<float[]> edges = new ArrayList<>();
    for (Network network : Workers.sample(networks, MOMENTS_SAMPLE)) {
      List<float[]> rows = Arrays.asList(observe(network));
      sample.addAll(rows);
      edges.addAll(rows.subList(0, SILENT_EDGE_FRAMES));
      edges.addAll(rows.subList(rows.size() - 2 * SILENT_EDGE_FRAMES, rows.size()));
    }
    moments = new Moments(sample, Stream.WINDOWS, false, VARIANCE_FLOOR);
    float[][] rows = emptyRows();
    int silence = phones.indexOf(PhoneSet.SILENCE) * STATES;
    for (int s = silence; s < silence + STATES; s++) {
      for (float[] edge : edges) {
        moments.add(edge, 1, rows[s]);
      }
    }
    emissions = new Emissions(Arrays.stream(rows).map(moments::estimate).toList());
    for (int pass = 0; pass < SHARPNESS.length; pass++) {
      reestimate(networks, pass, workers);
    }
  }

  private void reestimate(List<Network> networks, int pass, Workers workers) {
    float[][] rows = emptyRows();
    double[] totals = new double[2];
    String task = "Flat start " + (pass + 1) + "/" + SHARPNESS.length;
    workers.fold(
        task,
        networks,
        network -> expect(network, pass),
        part -> {
          for (int s = 0; s < rows.length; s++) {
            Moments.pool(part.rows[s], rows[s]);
          }
          totals[0] += part.logLikelihood;
          totals[1] += part.frames;
        });
    emissions = new Emissions(estimate(rows));
    workers.progress().pass(task, totals[0] / Math.max(1, totals[1]));
  }

  private List<Gaussian> estimate(float[][] rows) {
    float[] all = moments.empty();
    Arrays.stream(rows).forEach(row -> Moments.pool(row, all));
    double share = PRIOR_FRAMES / Math.max(PRIOR_FRAMES, Moments.occupancy(all));
    return Arrays.stream(rows)
        .map(row -> moments.estimate(Moments.blend(row, all, share)))
        .toList();
  }

  private Expectation expect(Network network, int pass) {
    float[][] observations = observe(network);
    float[][] scores = emissions.score(observations);
    float[][] rows = emptyRows();
    double[] logLikelihood = new double[1];
    double pauseChance = pass < FIRST_PASS_WITH_FREE_PAUSES ? 0 : PAUSE_CHANCE;
    boolean fits =
        new Trellis(network, columns(network), pauseChance)
            .expect(
                scores,
                SHARPNESS[pass],
                (frame, column, probability) -> {
                  moments.add(observations[frame], probability, rows[column]);
                  logLikelihood[0] += probability * scores[frame][column];
                });
    return new Expectation(rows, logLikelihood[0], fits ? scores.length : 0);
  }

  Fit fit(Network network) {
    float[][] scores = emissions.score(observe(network));
    Fit fit = Fit.of(network, columns(network), scores);
    if (!Hesitation.isPossible(fit.networkFrames())) {
      return fit;
    }
    Network freer = Network.withHesitations(network.script());
    return fit.with(
        Hesitation.longestIn(
            freer, Fit.of(freer, columns(freer), scores).networkFrames(), phoneSet));
  }

  private float[][] observe(Network network) {
    return Emissions.observe(store.get(network.script().recording()));
  }

  private int[] columns(Network network) {
    int[] columns = new int[network.states()];
    Arrays.setAll(columns, s -> phones.indexOf(network.slotOf(s).phone()) * STATES + s % STATES);
    return columns;
  }

  private float[][] emptyRows() {
    float[][] rows = new float[phones.size() * STATES][];
    Arrays.setAll(rows, s -> moments.empty());
    return rows;
  }
}
