package marytts.voicebuilder.pitchmark;

import java.util.ArrayList;
import java.util.List;

/**
 * Pitch marks for a whole recording: on the main peak of each period, and evenly spaced between.
 */
public final class PitchMarks {
  /** Short enough to keep the burst of a stop in one grain. */
  private static final double UNVOICED_STEP_SECONDS = 0.005;

  /** Peaks more periods apart than this have a stretch without pulses between them. */
  private static final double MAX_STEP_PERIODS = 1.7;

  /** A mark, in samples and their fractions. */
  public record Mark(double sample, boolean voiced) {}

  private PitchMarks() {}

  /**
   * From -1 to 1: positive if the main peaks of the voiced frames point up, negative if down.
   * Inverting the signal negates it.
   */
  public static double peakAsymmetry(float[] samples, int frameShiftSamples, float[] f0Hz) {
    double signed = 0;
    double total = 0;
    int end = Math.min(samples.length, f0Hz.length * frameShiftSamples);
    for (int i = 0; i < end; i++) {
      if (f0Hz[i / frameShiftSamples] > 0) {
        double cube = (double) samples[i] * samples[i] * samples[i];
        signed += cube;
        total += Math.abs(cube);
      }
    }
    return total > 0 ? signed / total : 0;
  }

  /** The marks from the first sample to the end, for a signal whose main peaks point up. */
  public static List<Mark> find(
      float[] samples, int sampleRateHz, int frameShiftSamples, float[] f0Hz) {
    Waveform wave = new Waveform(samples, sampleRateHz, frameShiftSamples);
    double step = UNVOICED_STEP_SECONDS * sampleRateHz;
    List<Mark> marks = new ArrayList<>(List.of(new Mark(0, false)));
    for (Isle isle : Isle.findAll(f0Hz)) {
      List<Integer> peaks = PeakPath.find(wave, f0Hz, isle);
      double[] refined = MarkRefiner.refine(wave, peaks);
      for (int i = 0; i < refined.length; i++) {
        double period = sampleRateHz / isle.f0At((double) peaks.get(i) / frameShiftSamples, f0Hz);
        double gap = refined[i] - marks.get(marks.size() - 1).sample();
        if (gap > period / 2 && refined[i] < samples.length - 1) {
          if (i == 0 || gap > MAX_STEP_PERIODS * period) {
            fillUpTo(marks, refined[i], step);
          }
          marks.add(new Mark(refined[i], true));
        }
      }
    }
    fillUpTo(marks, samples.length, step);
    marks.add(new Mark(samples.length, false));
    return marks;
  }

  private static void fillUpTo(List<Mark> marks, double end, double step) {
    double start = marks.get(marks.size() - 1).sample();
    long steps = Math.round((end - start) / step);
    for (int i = 1; i < steps; i++) {
      marks.add(new Mark(start + (end - start) * i / steps, false));
    }
  }
}
