package marytts.hsmm.vocoder;

import java.util.Arrays;
import marytts.hsmm.model.Stream;

/** Collects grains, one a lane, and then filters them all together and adds them up. */
final class GrainBatch {
  /** The level at which recordings are analysed, which is that of a middling vowel. */
  private static final double SPEECH_POWER = 0.05 * 0.05;

  /** A grain whose {@code exp c(0)} is this far below full scale would round to nothing. */
  private static final double INAUDIBLE = 4e-6;

  /** Every other bin tells a grain's power well enough. */
  private static final int POWER_STEP = 2;

  private final Vocoder vocoder;
  private final Parameters parameters;
  private final double[][] cepstra;
  private final double gain;
  private final MelCepstralFilter.Buffer filterBuffer;
  private final MixedExcitation.Buffer excitationBuffer;
  private final Spectrum spectrum;
  private final float[][] samples;
  private final int[] starts = new int[Lanes.COUNT];
  private final float[] levels = new float[Lanes.COUNT];
  private final float[] powers = new float[Lanes.COUNT];
  private final float[] amplitudes = new float[Lanes.COUNT];
  private int lanes;

  GrainBatch(Vocoder vocoder, Parameters parameters, double gain) {
    this.vocoder = vocoder;
    this.parameters = parameters;
    this.gain = gain;
    cepstra = parameters.tracks().get(Stream.SPECTRUM);
    filterBuffer = vocoder.filter.newBuffer();
    excitationBuffer = vocoder.excitation.newBuffer();
    spectrum = new Spectrum(vocoder.transform.bins(), Lanes.COUNT);
    samples = vocoder.transform.samples(spectrum);
  }

  boolean isFull() {
    return lanes == Lanes.COUNT;
  }

  /** Adds a pitch pulse at a time in samples, with the excitation of a frame. */
  void addPulse(double time, double periodSamples, int frame) {
    if (takeFilter(time, time, periodSamples)) {
      double f0Hz = vocoder.format.sampleRateHz() / periodSamples;
      vocoder.excitation.voiced(parameters, frame, f0Hz, excitationBuffer, lanes);
      filterBuffer.delays()[lanes++] = (float) (time - (int) time);
    }
  }

  /** Adds a frame's length of noise. */
  void addNoise(double time) {
    int span = vocoder.format.frameShiftSamples();
    if (takeFilter(time, time + span / 2.0, span)) {
      vocoder.excitation.unvoiced(excitationBuffer, lanes);
      filterBuffer.delays()[lanes++] = 0;
    }
  }

  /** Gives the next lane the cepstrum of some time, unless its grain could not be heard. */
  private boolean takeFilter(double time, double cepstrumTime, double spanSamples) {
    double place = cepstrumTime / vocoder.format.frameShiftSamples();
    int frame = Math.min((int) place, cepstra.length - 1);
    double[] before = cepstra[frame];
    double[] after = cepstra[Math.min(frame + 1, cepstra.length - 1)];
    double share = place - frame;
    double level = Math.exp(before[0] + share * (after[0] - before[0]));
    if (level * gain < INAUDIBLE) {
      return false;
    }
    float[][] rows = filterBuffer.cepstra().re();
    int lane = lanes;
    for (int m = 1; m < before.length; m++) {
      rows[m][lane] = (float) (before[m] + share * (after[m] - before[m]));
    }
    starts[lane] = (int) time;
    levels[lane] = (float) level;
    amplitudes[lane] = (float) (gain * level * Math.sqrt(spanSamples) / samples.length);
    return true;
  }

  /**
   * Adds the grains to a signal, and empties the batch.
   *
   * @param origin the sample that the signal starts with
   */
  void addTo(float[] signal, int origin) {
    filter();
    int lead = vocoder.leadSamples;
    for (int lane = 0; lane < lanes; lane++) {
      starts[lane] -= lead + origin;
      amplitudes[lane] *= levelling(lane);
    }
    vocoder.transform.inverse(spectrum, lanes);
    for (int n = 0; n < samples.length; n += 4) {
      addFourSamples(n, (n - lead) & (samples.length - 1), signal);
    }
    lanes = 0;
  }

  private void filter() {
    vocoder.filter.prepare(filterBuffer, lanes);
    vocoder.excitation.prepare(excitationBuffer);
    Arrays.fill(powers, 0);
    for (int bin = 0; bin < spectrum.re().length; bin++) {
      float[] re = spectrum.re()[bin];
      float[] im = spectrum.im()[bin];
      vocoder.filter.response(filterBuffer, bin, re, im, lanes);
      if (bin % POWER_STEP == 1) {
        Lanes.addPower(re, im, powers, lanes);
      }
      vocoder.excitation.excite(excitationBuffer, bin, re, im, lanes);
    }
  }

  /** Takes back a share of the decibels by which a grain is louder than speech usually is. */
  private float levelling(int lane) {
    int summedBins = spectrum.re().length / POWER_STEP;
    double excess = levels[lane] * levels[lane] * powers[lane] / (summedBins * SPEECH_POWER);
    return excess > 1 ? (float) Math.exp(-0.5 * vocoder.levelling * Math.log(excess)) : 1;
  }

  private void addFourSamples(int n, int row, float[] signal) {
    float[] first = samples[row];
    float[] second = samples[row + 1];
    float[] third = samples[row + 2];
    float[] fourth = samples[row + 3];
    float firstWeight = vocoder.window[n];
    float secondWeight = vocoder.window[n + 1];
    float thirdWeight = vocoder.window[n + 2];
    float fourthWeight = vocoder.window[n + 3];
    for (int lane = 0; lane < lanes; lane++) {
      int at = starts[lane] + n;
      float amplitude = amplitudes[lane];
      signal[at] += amplitude * firstWeight * first[lane];
      signal[at + 1] += amplitude * secondWeight * second[lane];
      signal[at + 2] += amplitude * thirdWeight * third[lane];
      signal[at + 3] += amplitude * fourthWeight * fourth[lane];
    }
  }
}
