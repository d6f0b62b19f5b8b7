package marytts.hsmm.vocoder;

import java.util.Arrays;
import marytts.hsmm.engine.SampleStream;

/** Walks through an utterance one grain at a time, and hands out the samples that are complete. */
final class GrainStream implements SampleStream {
  private static final double LOWEST_F0_HZ = 20;
  private static final double HIGHEST_F0_HZ = 2000;

  /** A batch that is not full by then, for a low voice or a pause, is filtered as it is. */
  private static final int LONGEST_BATCH_FRAMES = 2 * Lanes.COUNT;

  /** The utterance fades in and out over this time, so that it never starts or ends on a click. */
  private static final double FADE_SECONDS = 0.004;

  private final Vocoder vocoder;
  private final float[] f0Hz;
  private final int shift;
  private final int length;
  private final GrainBatch batch;
  private final OutputStage output;

  /** The sum of the grains so far, from the sample {@code origin} on. */
  private final float[] sum;

  private int origin;

  /** No later grain reaches the samples before this one. */
  private int complete;

  private int position;
  private double grainTime;

  GrainStream(Vocoder vocoder, Parameters parameters, double gain) {
    this.vocoder = vocoder;
    f0Hz = parameters.f0Hz();
    shift = vocoder.format.frameShiftSamples();
    length = Math.multiplyExact(f0Hz.length, shift);
    batch = new GrainBatch(vocoder, parameters, gain);
    output = new OutputStage(vocoder.format.sampleRateHz());
    int longestPeriod = (int) (vocoder.format.sampleRateHz() / LOWEST_F0_HZ) + 1;
    sum = new float[LONGEST_BATCH_FRAMES * shift + longestPeriod + vocoder.transform.size()];
    origin = -vocoder.leadSamples;
    complete = origin;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int read(short[] samples, int offset, int count) {
    int total = Math.min(count, length - position);
    for (int done = 0; done < total; ) {
      while (position >= complete) {
        nextBatch();
      }
      int part = Math.min(total - done, complete - position);
      output.convert(sum, position - origin, samples, offset + done, part);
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

  private void nextBatch() {
    int overlap = vocoder.transform.size();
    System.arraycopy(sum, complete - origin, sum, 0, overlap);
    Arrays.fill(sum, overlap, complete - origin + overlap, 0);
    origin = complete;
    int end = Math.min(length, (int) grainTime + LONGEST_BATCH_FRAMES * shift);
    while (grainTime < end && !batch.isFull()) {
      grainTime += addGrain();
    }
    batch.addTo(sum, origin);
    complete = grainTime < length ? (int) grainTime - vocoder.leadSamples : length;
  }

  /** Adds the grain at the current time, and says how many samples it stands for. */
  private double addGrain() {
    int frame = nearestFrame(grainTime);
    if (f0Hz[frame] > 0) {
      double period = periodSamples();
      batch.addPulse(grainTime, period, frame);
      return period;
    }
    batch.addNoise(grainTime);
    return shift;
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
}
