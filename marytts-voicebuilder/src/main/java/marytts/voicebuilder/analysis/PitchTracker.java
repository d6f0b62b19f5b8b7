package marytts.voicebuilder.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import marytts.hsmm.model.SignalFormat;
import marytts.voicebuilder.analysis.PitchCandidates.Candidate;

/**
 * Tracks F0 in the manner of RAPT: dynamic programming picks, among each frame's correlation peaks
 * and "unvoiced", the path that is most periodic and changes least.
 */
public final class PitchTracker {
  /** The correlation at which voiced and unvoiced cost the same in a loud frame. */
  private static final double VOICING_CORRELATION = 0.48;

  /** Below this share of the loudest frame's level, frames lean ever more towards unvoiced. */
  private static final double QUIET_LEVEL = 0.035;

  private static final double QUIET_COST = 0.7;

  /** Multiples of the period correlate as well as the period itself, so each octave down costs. */
  private static final double OCTAVE_COST = 0.04;

  private static final double JUMP_COST_PER_OCTAVE = 1.4;
  private static final double VOICING_CHANGE_COST = 0.5;
  private static final Candidate UNVOICED = new Candidate(0, 0);

  private final SignalFormat format;
  private final PitchRange range;

  /** A tracker for one speaker's range. */
  public PitchTracker(SignalFormat format, PitchRange range) {
    this.format = format;
    this.range = range;
  }

  /** One way to reach a frame, with the total cost of the cheapest path that ends so. */
  private record Step(double f0Hz, double octaves, double cost, Step previous) {}

  /** The F0 of each frame, 0 where it is unvoiced. */
  public float[] track(float[] samples) {
    int shift = format.frameShiftSamples();
    PitchCandidates candidates = new PitchCandidates(samples, format.sampleRateHz(), range);
    double[] levels = new double[samples.length / shift];
    Arrays.setAll(levels, t -> candidates.level(t * shift));
    double quiet = QUIET_LEVEL * Arrays.stream(levels).max().orElse(0) + Double.MIN_NORMAL;

    List<Step> steps = List.of(new Step(0, 0, 0, null));
    for (int t = 0; t < levels.length; t++) {
      double quietCost = QUIET_COST * Math.max(0, 1 - levels[t] / quiet);
      List<Step> next = new ArrayList<>();
      next.add(cheapest(steps, UNVOICED, quietCost));
      for (Candidate candidate : candidates.at(t * shift)) {
        next.add(cheapest(steps, candidate, quietCost));
      }
      steps = next;
    }
    float[] f0Hz = new float[levels.length];
    Step step = cheapest(steps, UNVOICED, 0).previous;
    for (int t = f0Hz.length - 1; t >= 0; t--, step = step.previous) {
      f0Hz[t] = (float) step.f0Hz;
    }
    return smoothed(f0Hz);
  }

  /** Errors of a single frame are small in F0 but large in its deltas, which are modelled too. */
  private static float[] smoothed(float[] f0Hz) {
    float[] smooth = f0Hz.clone();
    for (int t = 0; t < f0Hz.length; t++) {
      float before = Signals.at(f0Hz, t - 1);
      float after = Signals.at(f0Hz, t + 1);
      if (f0Hz[t] > 0 && before > 0 && after > 0) {
        smooth[t] = Math.max(Math.min(before, after), Math.min(Math.max(before, after), f0Hz[t]));
      }
    }
    return smooth;
  }

  private Step cheapest(List<Step> steps, Candidate candidate, double quietCost) {
    boolean voiced = candidate.f0Hz() > 0;
    double octaves = voiced ? Math.log(range.highestHz() / candidate.f0Hz()) / Math.log(2) : 0;
    Step best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Step step : steps) {
      double change =
          voiced == step.f0Hz > 0
              ? JUMP_COST_PER_OCTAVE * Math.abs(octaves - step.octaves)
              : VOICING_CHANGE_COST;
      if (step.cost + change < least) {
        least = step.cost + change;
        best = step;
      }
    }
    double own =
        voiced ? quietCost + OCTAVE_COST * octaves - candidate.correlation() : -VOICING_CORRELATION;
    return new Step(candidate.f0Hz(), octaves, least + own, best);
  }
}
