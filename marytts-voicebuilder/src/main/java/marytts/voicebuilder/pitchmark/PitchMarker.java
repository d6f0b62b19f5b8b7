package marytts.voicebuilder.pitchmark;

import java.util.List;

/** Pitch marks for a whole recording. */
public final class PitchMarker {
  private PitchMarker() {}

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

  /** The main positive peak of each period, for each run of voiced frames. */
  public static List<List<Integer>> markIsles(
      float[] samples, int sampleRateHz, int frameShiftSamples, float[] f0Hz) {
    Waveform wave = new Waveform(samples, sampleRateHz, frameShiftSamples);
    return Isle.findAll(f0Hz).stream().map(isle -> PeakPath.find(wave, f0Hz, isle)).toList();
  }
}
