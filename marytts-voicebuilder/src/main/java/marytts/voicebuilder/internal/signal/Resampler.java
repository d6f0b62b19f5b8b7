package marytts.voicebuilder.internal.signal;

import java.math.BigInteger;

/**
 * Changes the sample rate with a polyphase, Kaiser-windowed sinc filter that adds no delay. It is
 * flat to 94% of the lower Nyquist frequency, and 80 dB down from that frequency on.
 */
public final class Resampler {
  private static final double CUTOFF = 0.97;
  private static final int ZERO_CROSSINGS = 86;
  private static final double KAISER_BETA = 8;
  private static final double KAISER_PEAK = besselI0(KAISER_BETA);

  /** Usual pairs of rates need at most 640 phases. Others are rounded to this many. */
  private static final int MAX_PHASES = 4096;

  private final int fromHz;
  private final int toHz;
  private final int halfLength;
  private final float[][] tapsByPhase;

  /** A filter for one pair of rates, which threads may share. */
  public Resampler(int fromHz, int toHz) {
    this.fromHz = fromHz;
    this.toHz = toHz;
    double scale = Math.min(1, (double) toHz / fromHz);
    halfLength = 2 * (int) Math.ceil(ZERO_CROSSINGS / scale / 2);
    int divisor = BigInteger.valueOf(fromHz).gcd(BigInteger.valueOf(toHz)).intValue();
    tapsByPhase = new float[Math.min(MAX_PHASES, toHz / divisor)][2 * halfLength];
    double band = CUTOFF * scale;
    for (int phase = 0; phase < tapsByPhase.length; phase++) {
      for (int k = 0; k < 2 * halfLength; k++) {
        double offset = k + 1 - halfLength - (double) phase / tapsByPhase.length;
        tapsByPhase[phase][k] = (float) (band * sinc(band * offset) * kaiser(offset / halfLength));
      }
    }
  }

  /** How many input samples to each side an output sample depends on. */
  public int reachSamples() {
    return halfLength;
  }

  /** The whole signal at the new rate. */
  public float[] resample(float[] input) {
    float[] padded = new float[input.length + 2 * halfLength];
    System.arraycopy(input, 0, padded, halfLength - 1, input.length);
    float[] output = new float[(int) (((long) input.length * toHz + fromHz - 1) / fromHz)];
    for (int n = 0; n < output.length; n++) {
      long position = (long) n * fromHz;
      float[] taps = tapsByPhase[(int) (position % toHz * tapsByPhase.length / toHz)];
      output[n] = dot(taps, padded, (int) (position / toHz));
    }
    return output;
  }

  /** Four sums, as the JIT may not reorder one and would wait for each addition. */
  private static float dot(float[] taps, float[] samples, int start) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    for (int k = 0; k < taps.length; k += 4) {
      a += taps[k] * samples[start + k];
      b += taps[k + 1] * samples[start + k + 1];
      c += taps[k + 2] * samples[start + k + 2];
      d += taps[k + 3] * samples[start + k + 3];
    }
    return a + b + c + d;
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
  }

  private static double kaiser(double x) {
    return besselI0(KAISER_BETA * Math.sqrt(Math.max(0, 1 - x * x))) / KAISER_PEAK;
  }

  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-10 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
