package marytts.voicebuilder.pitchmark;

import java.util.ArrayList;
import java.util.List;

/**
 * Carries pitch marks from regular voice into creak, one period at a time.
 *
 * <p>From a mark at t with period P, the next is the t' between MinPR·P and MaxPR·P away whose
 * surroundings correlate best with those of t, over a window of P but at most 15 ms. The search
 * stops when that correlation is under CorrThs.
 */
final class MarkPropagation {
  private static final double MAX_WINDOW_SECONDS = 0.015;

  /** However the period shrinks, it stays above this share of the regular one. */
  private static final double MIN_SHARE_OF_ANCHOR_PERIOD = 0.7;

  /** Bounds the search. F0 is derived only from far shorter periods. */
  private static final double MAX_PERIOD_SECONDS = 0.06;

  /** The nearest pulse wins if it scores this share of the best, which may be the one after it. */
  private static final double NEAR_ENOUGH = 0.7;

  /** A candidate this much weaker than the mark, with no quieter stretch before it, is no pulse. */
  private static final double RINGING_LEVEL = 0.5;

  private final Waveform wave;
  private final GlottalSettings settings;
  private final double noisePower;

  /** Stretches weaker than {@code noisePower} are never pulses: room noise correlates too. */
  MarkPropagation(Waveform wave, GlottalSettings settings, double noisePower) {
    this.wave = wave;
    this.settings = settings;
    this.noisePower = noisePower;
  }

  /**
   * The marks beyond two anchors, in the order in which they are found. The search runs from {@code
   * inner} through {@code outer}, forward or backward, and stops short of {@code limit}.
   */
  List<Integer> search(int inner, int outer, int limit) {
    int direction = Integer.signum(outer - inner);
    int period = Math.abs(outer - inner);
    int minPeriod = (int) Math.ceil(MIN_SHARE_OF_ANCHOR_PERIOD * period);
    List<Integer> marks = new ArrayList<>();
    int mark = outer;
    while (true) {
      period = nextPeriod(mark, period, minPeriod, direction);
      mark += direction * period;
      if (period == 0 || direction * (limit - mark) <= 0) {
        return marks;
      }
      marks.add(mark);
    }
  }

  /** The distance to the next pulse, or 0 if there is none. */
  private int nextPeriod(int mark, int period, int minPeriod, int direction) {
    int reach = Math.min(period, wave.samplesIn(MAX_WINDOW_SECONDS)) / 2;
    int shortest = Math.max(minPeriod, (int) Math.ceil(settings.minPeriodRatio() * period));
    int longest =
        Math.min(wave.samplesIn(MAX_PERIOD_SECONDS), (int) (settings.maxPeriodRatio() * period));
    double[] scores = new double[longest + 2];
    double best = 0;
    for (int lag = shortest; lag <= longest; lag++) {
      scores[lag] = score(mark, mark + direction * lag, reach);
      best = Math.max(best, scores[lag]);
    }
    for (int lag = shortest; lag <= longest && best > 0; lag++) {
      if (scores[lag] >= NEAR_ENOUGH * best && isHighest(scores, lag, reach)) {
        return lag;
      }
    }
    return 0;
  }

  /**
   * The correlation, scaled down where the candidate is the weaker one. A formant that rings on
   * after a pulse has the pulse's shape, and only its lower level tells it from the next pulse.
   */
  private double score(int mark, int candidate, int reach) {
    if (candidate < 0 || candidate >= wave.samples().length) {
      return 0;
    }
    double power = wave.power(candidate, reach);
    double correlation = wave.correlation(mark, candidate, reach);
    if (power <= noisePower || correlation < settings.correlationThreshold()) {
      return 0;
    }
    double level = Math.min(1, Math.sqrt(power / wave.power(mark, reach)));
    boolean dyingAway =
        level < RINGING_LEVEL && wave.power((mark + candidate) / 2, reach / 2) > power;
    return dyingAway ? 0 : correlation * level;
  }

  private static boolean isHighest(double[] scores, int lag, int reach) {
    for (int i = Math.max(0, lag - reach); i < Math.min(scores.length, lag + reach + 1); i++) {
      if (scores[i] > scores[lag]) {
        return false;
      }
    }
    return true;
  }
}
