package marytts.voicebuilder.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The peaks of the normalised cross-correlation of a signal's lowest harmonics. As in RAPT, they
 * are found at a low sample rate and then placed exactly at the full one.
 */
final class PitchCandidates {
  private static final double CUTOFF_HZ = 1100;
  private static final double COARSE_RATE_HZ = 4000;
  private static final double WINDOW_LONGEST_PERIODS = 1.1;
  private static final double SHORTEST_WINDOW_SECONDS = 0.010;
  private static final double WEAKEST_PEAK = 0.25;
  private static final int MOST_CANDIDATES = 6;

  private final int sampleRateHz;
  private final int step;
  private final int window;
  private final int shortestLag;
  private final int longestLag;
  private final Band fine;
  private final Band coarse;

  /** A possible F0 and the correlation at its period. */
  record Candidate(double f0Hz, double correlation) {}

  PitchCandidates(float[] samples, int sampleRateHz, PitchRange range) {
    this.sampleRateHz = sampleRateHz;
    step = (int) Math.round(sampleRateHz / COARSE_RATE_HZ);
    double windowSeconds =
        Math.max(SHORTEST_WINDOW_SECONDS, WINDOW_LONGEST_PERIODS / range.lowestHz());
    window = (int) (windowSeconds * sampleRateHz);
    shortestLag = Math.max(2, (int) (sampleRateHz / range.highestHz() / step));
    longestLag = (int) Math.ceil(sampleRateHz / range.lowestHz() / step);
    float[] low = Signals.lowPass(samples, CUTOFF_HZ / sampleRateHz, 6 * step, 0);
    fine = Band.of(low, 1, window + (longestLag + 4) * step);
    coarse = Band.of(low, step, window / step + longestLag + 4);
  }

  /** The RMS level of the lowest harmonics around a sample. */
  double level(int centre) {
    return Math.sqrt(fine.energy(fine.pad + centre - window / 2, window) / window);
  }

  List<Candidate> at(int centre) {
    double[] correlation = new double[longestLag + 2];
    for (int lag = shortestLag - 1; lag < correlation.length; lag++) {
      correlation[lag] = coarse.correlation(centre / step, lag, window / step);
    }
    List<Candidate> peaks = new ArrayList<>();
    for (int lag = shortestLag; lag <= longestLag; lag++) {
      double here = correlation[lag];
      if (here > WEAKEST_PEAK && here > correlation[lag - 1] && here >= correlation[lag + 1]) {
        peaks.add(vertex(lag, step, correlation[lag - 1], here, correlation[lag + 1]));
      }
    }
    return peaks.stream()
        .sorted(Comparator.comparingDouble(Candidate::correlation).reversed())
        .limit(MOST_CANDIDATES)
        .map(peak -> refine(centre, peak))
        .toList();
  }

  private Candidate refine(int centre, Candidate peak) {
    int lag = (int) Math.round(sampleRateHz / peak.f0Hz);
    return vertex(
        lag,
        1,
        fine.correlation(centre, lag - 1, window),
        fine.correlation(centre, lag, window),
        fine.correlation(centre, lag + 1, window));
  }

  /** The top of the parabola through the correlations at three lags in a row. */
  private Candidate vertex(int lag, int lagSamples, double before, double here, double after) {
    double curvature = before - 2 * here + after;
    double offset = curvature < 0 ? 0.5 * (before - after) / curvature : 0;
    offset = Math.max(-1, Math.min(1, offset));
    double height = here + 0.5 * offset * (after - before + curvature * offset);
    return new Candidate(sampleRateHz / ((lag + offset) * lagSamples), Math.min(1, height));
  }

  /** A signal between two paddings of zeros, with its running energy. */
  private record Band(float[] samples, double[] energyBefore, int pad) {
    static Band of(float[] signal, int step, int pad) {
      float[] samples = new float[signal.length / step + 2 * pad + 1];
      for (int n = 0; n < signal.length; n += step) {
        samples[pad + n / step] = signal[n];
      }
      double[] energyBefore = new double[samples.length + 1];
      for (int n = 0; n < samples.length; n++) {
        energyBefore[n + 1] = energyBefore[n] + (double) samples[n] * samples[n];
      }
      return new Band(samples, energyBefore, pad);
    }

    double energy(int start, int length) {
      return energyBefore[start + length] - energyBefore[start];
    }

    /** The two stretches lie evenly about the centre, so no lag leans into the future. */
    double correlation(int centre, int lag, int length) {
      int start = pad + centre - (length + lag) / 2;
      float product = 0;
      for (int n = start; n < start + length; n++) {
        product += samples[n] * samples[n + lag];
      }
      return product / Math.sqrt(energy(start, length) * energy(start + lag, length) + 1e-20);
    }
  }
}
