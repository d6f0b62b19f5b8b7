package marytts.hsmm.vocoder;

/**
 * A grain's spectrum from 0 Hz to half the sample rate. The two parts are separate arrays because
 * the JIT vectorises only loops that use one index for all of them.
 */
record Spectrum(float[] re, float[] im) {
  Spectrum(int bins) {
    this(new float[bins], new float[bins]);
  }

  void multiplyBy(Spectrum other) {
    float[] otherRe = other.re;
    float[] otherIm = other.im;
    for (int k = 0; k < re.length; k++) {
      float real = re[k] * otherRe[k] - im[k] * otherIm[k];
      im[k] = re[k] * otherIm[k] + im[k] * otherRe[k];
      re[k] = real;
    }
  }
}
