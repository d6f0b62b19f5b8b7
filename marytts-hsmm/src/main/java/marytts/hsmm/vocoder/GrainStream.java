package marytts.hsmm.vocoder;

import java.util.Arrays;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.model.Stream;

/** Walks through an utterance one grain at a time, and adds the filtered grains up. */
final class GrainStream implements SampleStream {
  private static final double LOWEST_F0_HZ = 20;
  private static final double HIGHEST_F0_HZ = 2000;
  private static final int BLOCK_SAMPLES = 2048;

  /** The utterance fades in and out over this time, so that it never starts or ends on a click. */
  private static final double FADE_SECONDS = 0.004;

  private final Vocoder vocoder;
  private final Parameters parameters;
  private final float[] f0Hz;
  private final double[][] cepstra;
  private final double gain;
  private final int shift;
  private final int length;

  /** The end of a grain's FFT buffer holds this many samples from before the grain's time. */
  private final int lead;

  private final MixedExcitation.Buffer excitationBuffer;
  private final OutputStage output;
  private final float[] coefficients;
  private final Spectrum source;
  private final Spectrum response;
  private final float[] grain;

  /** Index i is sample {@code blockStart + i - lead}. */
  private final float[] sum;

  private int blockStart = -BLOCK_SAMPLES;
  private int position;
  private double grainTime;

  GrainStream(Vocoder vocoder, Parameters parameters, double gain) {
    this.vocoder = vocoder;
    this.parameters = parameters;
    this.gain = gain / vocoder.transform.inverseGain();
    f0Hz = parameters.f0Hz();
    cepstra = parameters.tracks().get(Stream.SPECTRUM);
    shift = vocoder.format.frameShiftSamples();
    length = Math.multiplyExact(f0Hz.length, shift);
    lead = vocoder.transform.size() / 8;
    excitationBuffer = vocoder.excitation.newBuffer();
    output = new OutputStage(vocoder.format.sampleRateHz());
    coefficients = vocoder.filter.newCoefficients();
    source = new Spectrum(vocoder.transform.bins());
    response = new Spectrum(vocoder.transform.bins());
    grain = new float[vocoder.transform.size()];
    sum = new float[BLOCK_SAMPLES + lead + grain.length];
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int read(short[] samples, int offset, int count) {
    int total = Math.min(count, length - position);
    for (int done = 0; done < total; ) {
      if (position == blockStart + BLOCK_SAMPLES) {
        nextBlock();
      }
      int part = Math.min(total - done, blockStart + BLOCK_SAMPLES - position);
      output.convert(sum, position - blockStart + lead, samples, offset + done, part);
      position += part;
      done += part;
    }
    fadeEnds(samples, offset, total);
    return total;
  }

  private void fadeEnds(short[] samples, int offset, int count) {
    int fade = (int) (FADE_SECONDS * vocoder.format.sampleRateHz());
    int first = position - count;
    for (int n = first; n < Math.min(fade, position); n++) {
      samples[offset + n - first] = (short) (samples[offset + n - first] * n / fade);
    }
    for (int n = Math.max(first, length - fade); n < position; n++) {
      samples[offset + n - first] = (short) (samples[offset + n - first] * (length - 1 - n) / fade);
    }
  }

  private void nextBlock() {
    System.arraycopy(sum, BLOCK_SAMPLES, sum, 0, sum.length - BLOCK_SAMPLES);
    Arrays.fill(sum, sum.length - BLOCK_SAMPLES, sum.length, 0);
    blockStart += BLOCK_SAMPLES;
    while (grainTime < Math.min(length, blockStart + BLOCK_SAMPLES + lead)) {
      grainTime += addGrain();
    }
  }

  /** Adds the grain at the current time, and says how many samples it stands for. */
  private double addGrain() {
    int start = (int) grainTime;
    int frame = nearestFrame(grainTime);
    boolean voiced = f0Hz[frame] > 0;
    double span = voiced ? periodSamples() : shift;
    double logGain = interpolateCepstrum(voiced ? grainTime : grainTime + span / 2);
    coefficients[0] = voiced ? (float) (grainTime - start) : 0;
    vocoder.filter.response(coefficients, source, response);
    if (voiced) {
      double grainF0Hz = vocoder.format.sampleRateHz() / span;
      vocoder.excitation.voiced(parameters, frame, grainF0Hz, excitationBuffer, source);
    } else {
      vocoder.excitation.unvoiced(excitationBuffer, source);
    }
    source.multiplyBy(response);
    vocoder.transform.inverse(source, grain);
    overlapAdd(start - blockStart, (float) (gain * Math.exp(logGain) * Math.sqrt(span)));
    return span;
  }

  private void overlapAdd(int at, float amplitude) {
    int causal = grain.length - lead;
    for (int n = 0; n < lead; n++) {
      sum[at + n] += amplitude * grain[causal + n];
    }
    for (int n = 0; n < causal; n++) {
      sum[at + lead + n] += amplitude * grain[n];
    }
  }

  /** The period is read at its own middle, so that pulses do not lag behind a moving F0. */
  private double periodSamples() {
    double rateHz = vocoder.format.sampleRateHz();
    double atStart = f0At(grainTime);
    double atMiddle = f0At(grainTime + rateHz / Math.max(atStart, LOWEST_F0_HZ) / 2);
    double f0 = atMiddle > 0 ? atMiddle : atStart;
    return rateHz / Math.max(LOWEST_F0_HZ, Math.min(HIGHEST_F0_HZ, f0));
  }

  private double f0At(double time) {
    int before = Math.min((int) (time / shift), f0Hz.length - 1);
    int after = Math.min(before + 1, f0Hz.length - 1);
    if (f0Hz[before] > 0 && f0Hz[after] > 0) {
      return f0Hz[before] + (time / shift - before) * (f0Hz[after] - f0Hz[before]);
    }
    return f0Hz[nearestFrame(time)];
  }

  private int nearestFrame(double time) {
    return Math.min((int) (time / shift + 0.5), f0Hz.length - 1);
  }

  /** Stores c(1) onwards, and returns c(0). */
  private double interpolateCepstrum(double time) {
    int frame = Math.min((int) (time / shift), cepstra.length - 1);
    double[] before = cepstra[frame];
    double[] after = cepstra[Math.min(frame + 1, cepstra.length - 1)];
    double share = time / shift - frame;
    for (int m = 1; m < before.length; m++) {
      coefficients[m] = (float) (before[m] + share * (after[m] - before[m]));
    }
    return before[0] + share * (after[0] - before[0]);
  }
}
