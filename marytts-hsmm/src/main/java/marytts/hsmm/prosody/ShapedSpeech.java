package marytts.hsmm.prosody;

import java.util.Arrays;
import java.util.function.Supplier;
import marytts.hsmm.engine.SampleStream;

/** An engine's speech with each segment's gain, and with padding in the middle of long pauses. */
final class ShapedSpeech implements SampleStream {
  private final int length;

  /** Three for each segment: the samples of its first half, its padding and its second half. */
  private final int[] stretches;

  private final double[] gains;
  private final double gainStep;
  private Supplier<SampleStream> renderer;
  private SampleStream speech;
  private int stretch;
  private int position;
  private double gain;

  ShapedSpeech(
      Supplier<SampleStream> renderer, Timing timing, double[] gains, int frameShiftSamples) {
    this.renderer = renderer;
    this.gains = gains;
    this.gain = gains[0];
    this.gainStep = 1.0 / frameShiftSamples;
    int[] frames = timing.frames();
    int[] rendered = timing.renderedFrames();
    stretches = new int[3 * frames.length];
    for (int i = 0; i < frames.length; i++) {
      stretches[3 * i] = rendered[i] / 2 * frameShiftSamples;
      stretches[3 * i + 1] = (frames[i] - rendered[i]) * frameShiftSamples;
      stretches[3 * i + 2] = (rendered[i] - rendered[i] / 2) * frameShiftSamples;
    }
    length = Arrays.stream(stretches).sum();
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int read(short[] samples, int offset, int count) {
    if (renderer != null) {
      speech = renderer.get();
      renderer = null;
    }
    int wanted = Math.min(count, length - position);
    for (int at = offset; at < offset + wanted; ) {
      while (stretches[stretch] == 0) {
        stretch++;
      }
      int step = Math.min(offset + wanted - at, stretches[stretch]);
      if (stretch % 3 == 1) {
        Arrays.fill(samples, at, at + step, (short) 0);
      } else {
        speech.read(samples, at, step);
        amplify(samples, at, at + step, gains[stretch / 3]);
      }
      stretches[stretch] -= step;
      at += step;
    }
    position += wanted;
    if (position == length) {
      speech = null; // The host keeps every stream until its request ends.
    }
    return wanted;
  }

  /** The gain glides to its target, since a jump would click. */
  private void amplify(short[] samples, int from, int to, double target) {
    for (int i = from; i < to && (gain != 1 || target != 1); i++) {
      gain = Amount.within(target, gain - gainStep, gain + gainStep);
      samples[i] = gain == 1 ? samples[i] : Limiter.limit(gain * samples[i]);
    }
  }
}
