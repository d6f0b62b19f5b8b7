package marytts.voicebuilder.internal.room;

import java.util.Arrays;
import java.util.List;
import org.jtransforms.fft.FloatFFT_1D;

/** The short-time spectra of a signal, from which it can be put together again with other gains. */
final class Spectra {
  private static final double WINDOW_SECONDS = 0.032;
  private static final int OVERLAP = 4;

  private final int length;
  private final int rateHz;
  private final int hop;
  private final float[] window;
  private final FloatFFT_1D fft;
  private final float[][] packed;
  private final float[][] power;

  Spectra(float[] samples, int rateHz) {
    this.length = samples.length;
    this.rateHz = rateHz;
    window = new float[Integer.highestOneBit((int) (WINDOW_SECONDS * rateHz * Math.sqrt(2)))];
    hop = window.length / OVERLAP;
    for (int n = 0; n < window.length; n++) {
      window[n] = (float) Math.pow(Math.sin(Math.PI * n / window.length), 2);
    }
    fft = new FloatFFT_1D(window.length);
    packed = new float[length / hop + OVERLAP][window.length];
    power = new float[packed.length][window.length / 2];
    for (int t = 0; t < packed.length; t++) {
      for (int n = Math.max(0, -start(t)); n < Math.min(window.length, length - start(t)); n++) {
        packed[t][n] = samples[start(t) + n] * window[n];
      }
      fft.realForward(packed[t]);
      for (int k = 1; k < power[t].length; k++) {
        power[t][k] =
            packed[t][2 * k] * packed[t][2 * k] + packed[t][2 * k + 1] * packed[t][2 * k + 1];
      }
    }
  }

  private int start(int frame) {
    return (frame + 1 - OVERLAP) * hop;
  }

  /** By frame and bin. That at 0 Hz is left empty. */
  float[][] power() {
    return power;
  }

  /** The frames that reach past neither end of the signal. */
  List<float[]> wholeFrames() {
    return Arrays.asList(power).subList(OVERLAP - 1, Math.max(OVERLAP - 1, power.length - OVERLAP));
  }

  double hopSeconds() {
    return (double) hop / rateHz;
  }

  double binHz() {
    return (double) rateHz / window.length;
  }

  /** The power of a frame between two frequencies. */
  double band(float[] frame, double fromHz, double toHz) {
    double sum = 0;
    for (int k = (int) Math.round(fromHz / binHz());
        k < Math.min(frame.length, toHz / binHz());
        k++) {
      sum += frame[k];
    }
    return sum;
  }

  /** The signal with a gain on each frame and bin. */
  float[] weighted(float[][] gains) {
    // Squared Hann windows a quarter apart add up to 1.5.
    float scale = 1 / 1.5f;
    float[] samples = new float[length];
    float[] frame = new float[window.length];
    for (int t = 0; t < packed.length; t++) {
      for (int i = 0; i < frame.length; i++) {
        frame[i] = packed[t][i] * gains[t][i / 2];
      }
      fft.realInverse(frame, true);
      for (int n = Math.max(0, -start(t)); n < Math.min(window.length, length - start(t)); n++) {
        samples[start(t) + n] += scale * frame[n] * window[n];
      }
    }
    return samples;
  }
}
