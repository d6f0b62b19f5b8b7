package marytts.cli.internal.audio;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import marytts.voicebuilder.internal.signal.Resampler;

/**
 * Resamples a stream for another encoder. Each block is filtered with a margin of its neighbours,
 * and starts where the samples of both rates coincide, so the result is that of the whole signal.
 */
final class RateChanger extends BlockEncoder {
  private static final int LEAST_BLOCK_SAMPLES = 4096;

  private final int fromHz;
  private final int toHz;
  private final Resampler resampler;
  private final Encoder next;
  private final int margin;

  /** A margin of samples that have been passed on, and then those that have not. */
  private float[] held;

  private RateChanger(int fromHz, int toHz, Encoder next) {
    super(onGrid(LEAST_BLOCK_SAMPLES, fromHz, toHz));
    this.fromHz = fromHz;
    this.toHz = toHz;
    this.next = next;
    resampler = new Resampler(fromHz, toHz);
    margin = onGrid(resampler.reachSamples(), fromHz, toHz);
    held = new float[margin];
  }

  /** An encoder that takes one rate and gives {@code next} the other. */
  static Encoder between(int fromHz, int toHz, Encoder next) {
    return fromHz == toHz ? next : new RateChanger(fromHz, toHz, next);
  }

  /** The first of some rising rates that loses nothing of this one, or else the last. */
  static int nextRate(int rateHz, List<Integer> ratesHz) {
    return ratesHz.stream()
        .filter(candidate -> candidate >= rateHz)
        .findFirst()
        .orElse(ratesHz.get(ratesHz.size() - 1));
  }

  /** Rounds a count of input samples up to one that makes a whole number of output samples. */
  private static int onGrid(int samples, int fromHz, int toHz) {
    int period = fromHz / BigInteger.valueOf(fromHz).gcd(BigInteger.valueOf(toHz)).intValue();
    return (samples + period - 1) / period * period;
  }

  @Override
  void encode(short[] samples) throws IOException {
    hold(samples, samples.length);
    int ready = held.length - margin;
    if (ready > margin) {
      passOn(ready);
      held = Arrays.copyOfRange(held, ready - margin, held.length);
    }
  }

  @Override
  void encodeLast(short[] samples, int count) throws IOException {
    hold(samples, count);
    passOn(held.length);
    next.finish();
  }

  @Override
  public byte[] finalHeader() {
    return next.finalHeader();
  }

  private void hold(short[] samples, int count) {
    int start = held.length;
    held = Arrays.copyOf(held, start + count);
    for (int i = 0; i < count; i++) {
      held[start + i] = samples[i];
    }
  }

  /** Passes on what the held samples give, from after the margin up to {@code end}. */
  private void passOn(int end) throws IOException {
    float[] resampled = resampler.resample(held);
    int first = (int) ((long) margin * toHz / fromHz);
    short[] samples = new short[(int) ((long) end * toHz / fromHz) - first];
    for (int i = 0; i < samples.length; i++) {
      int rounded = Math.round(resampled[first + i]);
      samples[i] = (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, rounded));
    }
    next.write(bytesOf(samples, samples.length));
  }
}
