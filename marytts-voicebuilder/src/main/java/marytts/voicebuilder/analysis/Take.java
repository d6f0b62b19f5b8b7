package marytts.voicebuilder.analysis;

import java.util.Arrays;
import java.util.SplittableRandom;
import marytts.hsmm.model.SignalFormat;

/**
 * A recording made ready for analysis: without rumble, cut down to the speech and a margin, and at
 * a standard level over a floor of faint noise, which stands in for digital silence.
 *
 * @param firstFrame how many frames were cut from the start
 * @param recordedFrames the length of the whole recording
 */
public record Take(float[] samples, int firstFrame, int recordedFrames) {
  /** The RMS level of the speech: 26 dB below full scale. */
  public static final double LEVEL = 0.05;

  private static final double NOISE_FLOOR = LEVEL * 2e-4;
  private static final double RUMBLE_HZ = 45;
  private static final double ACTIVE_POWER_RATIO = 1e-3;
  private static final double SPEECH_POWER_RATIO = 3e-3;

  /** Clicks are shorter than this, and speech is longer. */
  private static final int SPEECH_FRAMES = 8;

  private static final int FRAMES_BEFORE = 24;
  private static final int FRAMES_AFTER = 56;

  /** Says that a recording is silent, or holds only clicks. */
  public static final class NoSpeechException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    NoSpeechException() {
      super("the recording holds no speech");
    }
  }

  /** Prepares a recording, and refuses one that holds no sound. */
  public static Take of(float[] recorded, SignalFormat format) {
    int shift = format.frameShiftSamples();
    float[] samples = withoutRumble(recorded, format.sampleRateHz());
    double[] power = new double[samples.length / shift];
    for (int n = 0; n < power.length * shift; n++) {
      power[n / shift] += samples[n] * samples[n] / shift;
    }
    double peak = Arrays.stream(power).max().orElse(0);
    double active =
        Arrays.stream(power).filter(p -> p > peak * ACTIVE_POWER_RATIO).average().orElse(0);
    int first = -1;
    int last = -1;
    int run = 0;
    for (int t = 0; t < power.length; t++) {
      run = power[t] > active * SPEECH_POWER_RATIO ? run + 1 : 0;
      if (run >= SPEECH_FRAMES) {
        first = first < 0 ? t + 1 - run : first;
        last = t;
      }
    }
    if (first < 0) {
      throw new NoSpeechException();
    }
    int from = first - FRAMES_BEFORE;
    float[] take = new float[(last + FRAMES_AFTER - from) * shift];
    SplittableRandom random = new SplittableRandom(0);
    double gain = LEVEL / Math.sqrt(active);
    for (int n = 0; n < take.length; n++) {
      double noise = NOISE_FLOOR * Math.sqrt(3) * random.nextDouble(-1, 1);
      take[n] = (float) (gain * Signals.at(samples, from * shift + n) + noise);
    }
    return new Take(take, from, power.length);
  }

  /** A second-order Butterworth high-pass filter, run both ways so that it shifts no phase. */
  private static float[] withoutRumble(float[] recorded, int sampleRateHz) {
    double k = Math.tan(Math.PI * RUMBLE_HZ / sampleRateHz);
    double gain = 1 / (1 + Math.sqrt(2) * k + k * k);
    double a1 = 2 * (k * k - 1) * gain;
    double a2 = (1 - Math.sqrt(2) * k + k * k) * gain;
    float[] samples = recorded.clone();
    for (int direction = 0; direction < 2 && samples.length > 0; direction++) {
      // Starting as if the first sample had always been there keeps a DC offset from thumping.
      double state2 = gain * samples[direction == 0 ? 0 : samples.length - 1];
      double state1 = -state2;
      for (int i = 0; i < samples.length; i++) {
        int n = direction == 0 ? i : samples.length - 1 - i;
        double input = gain * samples[n];
        double output = input + state1;
        state1 = -2 * input - a1 * output + state2;
        state2 = input - a2 * output;
        samples[n] = (float) output;
      }
    }
    return samples;
  }
}
