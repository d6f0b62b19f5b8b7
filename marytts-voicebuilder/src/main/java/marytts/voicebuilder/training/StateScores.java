package marytts.voicebuilder.training;

import static marytts.hsmm.model.Stream.STATES;

import java.util.List;
import marytts.hsmm.model.Gaussian;
import marytts.voicebuilder.statistics.Density;

/** The probabilities of one utterance's frames and durations under the model in training. */
final class StateScores implements SemiMarkovLattice.Model {
  /** A hesitation is unlikely, but must not drag its neighbours' boundaries along. */
  private static final double LARGEST_DURATION_PENALTY = 60;

  private final List<StreamScores> streams;
  private final Gaussian[] durations;
  private final double[] logNormalisers;

  /** A stream's observations, and its density in each state. */
  record StreamScores(float[][] observations, Density[] states) {}

  StateScores(List<StreamScores> streams, Gaussian[] durations) {
    this.streams = streams;
    this.durations = durations;
    logNormalisers = new double[durations.length * STATES];
    for (int s = 0; s < logNormalisers.length; s++) {
      logNormalisers[s] =
          0.5 * Math.log(durations[s / STATES].precision()[s % STATES] / (2 * Math.PI));
    }
  }

  @Override
  public double logEmission(int state, int frame) {
    double total = 0;
    for (StreamScores stream : streams) {
      total += stream.states[state].logProbability(stream.observations[frame]);
    }
    return total;
  }

  @Override
  public double logDuration(int state, int frames) {
    Gaussian duration = durations[state / STATES];
    double deviation = frames - duration.mean()[state % STATES];
    double penalty = 0.5 * duration.precision()[state % STATES] * deviation * deviation;
    return logNormalisers[state] - Math.min(penalty, LARGEST_DURATION_PENALTY);
  }
}
