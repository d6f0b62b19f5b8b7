package marytts.voicebuilder.pitchmark;

/** Samples on a grid of frames: frame t is centred on sample {@code t * frameShiftSamples}. */
record Waveform(float[] samples, int sampleRateHz, int frameShiftSamples) {
  /** The signal with its main peaks upwards, whichever way the microphone was wired. */
  Waveform upright(float[] f0Hz) {
    if (PitchMarks.peakAsymmetry(samples, frameShiftSamples, f0Hz) >= 0) {
      return this;
    }
    float[] inverted = new float[samples.length];
    for (int i = 0; i < inverted.length; i++) {
      inverted[i] = -samples[i];
    }
    return new Waveform(inverted, sampleRateHz, frameShiftSamples);
  }

  /** The first sample that is nearer to this frame than to the one before. */
  int startOf(int frame) {
    return Math.max(0, Math.min(samples.length, frame * frameShiftSamples - frameShiftSamples / 2));
  }

  int samplesIn(double seconds) {
    return (int) Math.round(seconds * sampleRateHz);
  }

  /** The mean product of the stretches within {@code reach} samples of two instants. */
  double meanProduct(int a, int b, int reach) {
    int from = -Math.min(reach, Math.min(a, b));
    int to = Math.min(reach, samples.length - 1 - Math.max(a, b));
    double sum = 0;
    for (int i = from; i <= to; i++) {
      sum += samples[a + i] * samples[b + i];
    }
    return sum / (2 * reach + 1);
  }

  double power(int centre, int reach) {
    return meanProduct(centre, centre, reach);
  }

  /** The normalised cross-correlation of two such stretches, 0 if one is silent. */
  double correlation(int a, int b, int reach) {
    double scale = Math.sqrt(power(a, reach) * power(b, reach));
    return scale > 0 ? meanProduct(a, b, reach) / scale : 0;
  }
}
