package marytts.hsmm.vocoder;

/** The spectra of many grains from 0 Hz to half the sample rate, by bin and lane. */
record Spectrum(float[][] re, float[][] im) {
  Spectrum(int bins, int lanes) {
    this(new float[bins][lanes], new float[bins][lanes]);
  }
}
