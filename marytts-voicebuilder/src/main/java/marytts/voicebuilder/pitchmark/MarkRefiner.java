package marytts.voicebuilder.pitchmark;

import java.util.List;

/**
 * Moves marks slightly off their peaks, so that they are a true period apart.
 *
 * <p>A peak wanders within its period as the formants move, and PSOLA would turn that into jitter.
 * With d(i) the shift that makes period i + 1 most like period i, the moves u minimise Σ
 * w(i)·(u(i+1) − u(i) − d(i))² + k·u(i)², where w grows with that likeness.
 */
final class MarkRefiner {
  /** k: how firmly a mark holds on to its peak. */
  private static final double ANCHORING = 0.05;

  private static final double MAX_SHIFT_PERIODS = 0.15;

  private record Match(double shift, double weight) {}

  private MarkRefiner() {}

  static double[] refine(Waveform wave, List<Integer> peaks) {
    int count = peaks.size();
    double[] coupling = new double[count + 1];
    double[] diagonal = new double[count];
    double[] move = new double[count + 1];
    for (int i = 1; i < count; i++) {
      Match match = match(wave, peaks.get(i - 1), peaks.get(i));
      coupling[i] = match.weight();
      move[i - 1] -= match.weight() * match.shift();
      move[i] += match.weight() * match.shift();
    }
    // The normal equations are tridiagonal: eliminate downwards, then substitute upwards.
    for (int i = 0; i < count; i++) {
      diagonal[i] = ANCHORING + coupling[i] + coupling[i + 1];
      if (i > 0) {
        diagonal[i] -= coupling[i] * coupling[i] / diagonal[i - 1];
        move[i] += coupling[i] * move[i - 1] / diagonal[i - 1];
      }
    }
    double[] marks = new double[count];
    for (int i = count - 1; i >= 0; i--) {
      move[i] = (move[i] + coupling[i + 1] * move[i + 1]) / diagonal[i];
      marks[i] = peaks.get(i) + move[i];
    }
    return marks;
  }

  private static Match match(Waveform wave, int peak, int nextPeak) {
    int period = nextPeak - peak;
    int range = Math.max(1, (int) (MAX_SHIFT_PERIODS * period));
    double[] likeness = new double[2 * range + 1];
    int best = range;
    for (int i = 0; i < likeness.length; i++) {
      likeness[i] = wave.correlation(peak, nextPeak + i - range, period / 2);
    }
    for (int i = 0; i < likeness.length; i++) {
      best = likeness[i] > likeness[best] ? i : best;
    }
    if (best == 0 || best == 2 * range || likeness[best] <= 0) {
      return new Match(0, 0);
    }
    double curvature = 2 * likeness[best] - likeness[best - 1] - likeness[best + 1];
    double fraction =
        curvature > 0 ? (likeness[best + 1] - likeness[best - 1]) / (2 * curvature) : 0;
    return new Match(best - range + fraction, likeness[best] * likeness[best]);
  }
}
