package marytts.voicebuilder.corpus;

/** The samples of a file as it stores them, by channel, with full scale at 1. */
record Sound(float[][] channels, int sampleRateHz) {
  /** Below this share of the strongest channel's energy, channels cancel or one is empty. */
  private static final double WEAK_MIX = 0.3;

  int length() {
    return channels[0].length;
  }

  double seconds() {
    return (double) length() / sampleRateHz;
  }

  /** The mean of the channels, or the strongest one where the mean would lose the speech. */
  float[] mono() {
    if (channels.length == 1) {
      return channels[0];
    }
    float[] mix = new float[length()];
    float[] strongest = channels[0];
    for (float[] channel : channels) {
      for (int i = 0; i < mix.length; i++) {
        mix[i] += channel[i] / channels.length;
      }
      if (energy(channel) > energy(strongest)) {
        strongest = channel;
      }
    }
    return energy(mix) < WEAK_MIX * energy(strongest) ? strongest : mix;
  }

  /** The largest magnitude of a sample. */
  static float peak(float[] samples) {
    float peak = 0;
    for (float sample : samples) {
      peak = Math.max(peak, Math.abs(sample));
    }
    return peak;
  }

  private static double energy(float[] samples) {
    double sum = 0;
    for (float sample : samples) {
      sum += sample * sample;
    }
    return sum;
  }
}
