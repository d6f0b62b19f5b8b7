package marytts.hsmm.vocoder;

import marytts.hsmm.internal.signal.SoftLimit;

/** Takes out the pulses' DC, bends peaks that would clip, and rounds to 16 bits. */
final class OutputStage {
  private static final double DC_CORNER_HZ = 25;

  /** Samples pass unchanged up to here, and approach full scale smoothly above. */
  private static final float KNEE = 0.75f;

  private static final float FULL_SCALE = 32_700;

  /** Keeps the filter's state out of the subnormal range, where arithmetic is slow. */
  private static final float BIAS = 1e-15f;

  /** Added to a float, this leaves it in the low bits, rounded. A cast is slower. */
  private static final float ROUNDER = 3 << 22;

  private final float leak;
  private float dc;

  OutputStage(int sampleRateHz) {
    leak = (float) (2 * Math.PI * DC_CORNER_HZ / sampleRateHz);
  }

  void convert(float[] from, int fromOffset, short[] to, int toOffset, int count) {
    float level = dc;
    float keep = 1 - leak;
    for (int n = 0; n < count; n++) {
      float input = from[fromOffset + n] + BIAS;
      float sample = input - level;
      // bend checks this too, but a call for every sample makes the loop three times as slow.
      if (Math.abs(sample) > KNEE) {
        sample = SoftLimit.bend(sample, KNEE, 1);
      }
      level = level * keep + leak * input;
      to[toOffset + n] = (short) Float.floatToRawIntBits(sample * FULL_SCALE + ROUNDER);
    }
    dc = level;
  }
}
