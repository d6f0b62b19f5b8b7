package marytts.hsmm.vocoder;

import java.util.Arrays;
import java.util.SplittableRandom;
import marytts.hsmm.model.Excitation;
import marytts.hsmm.model.SignalFormat;
import marytts.hsmm.model.Stream;

/** Makes grains of excitation of unit energy: a pulse and noise, mixed band by band. */
final class MixedExcitation {
  /** Analysis counts jitter and the room's echo as noise too. About this share of it is breath. */
  static final double BREATH_SHARE = 0.75;

  private final Excitation kind;
  private final float binHz;
  private final NoiseGrains noise;

  /** One pulse: dispersed for MELP's model, and otherwise a plain impulse. */
  private final Spectrum pulse;

  /** For each band, its share of each bin: a triangle between the neighbouring bands' centres. */
  private final float[][] bandShapes;

  /** What one stream of speech keeps between grains. */
  record Buffer(SplittableRandom random, float[] noiseShare, float[] pulseShare) {}

  MixedExcitation(Excitation kind, SignalFormat format, GrainTransform transform) {
    this.kind = kind;
    binHz = (float) format.sampleRateHz() / transform.size();
    noise = new NoiseGrains(transform, format.frameShiftSamples());
    pulse =
        kind == Excitation.FOURIER
            ? PulseDispersion.response(transform, format.sampleRateHz())
            : impulse(transform.bins());
    bandShapes = new float[SignalFormat.BANDS][transform.bins()];
    double[] edges = format.bandEdgesHz();
    for (int k = 0; k < transform.bins(); k++) {
      // The noise fades out towards 0 Hz, where there are no harmonics to hide it.
      double lowerHz = 0;
      int band = 0;
      while (band < SignalFormat.BANDS && centre(edges, band) < k * binHz) {
        lowerHz = centre(edges, band++);
      }
      double rise =
          band == SignalFormat.BANDS ? 0 : (k * binHz - lowerHz) / (centre(edges, band) - lowerHz);
      if (band < SignalFormat.BANDS) {
        bandShapes[band][k] = (float) rise;
      }
      if (band > 0) {
        bandShapes[band - 1][k] = (float) (1 - rise);
      }
    }
  }

  private static Spectrum impulse(int bins) {
    Spectrum impulse = new Spectrum(bins);
    Arrays.fill(impulse.re(), 1);
    return impulse;
  }

  private static double centre(double[] edges, int band) {
    return (edges[band] + edges[band + 1]) / 2;
  }

  /** The seed is fixed, so the same parameters always give the same samples. */
  Buffer newBuffer() {
    int bins = bandShapes[0].length;
    return new Buffer(new SplittableRandom(0), new float[bins], new float[bins]);
  }

  void unvoiced(Buffer buffer, Spectrum grain) {
    noise.draw(buffer.random, grain);
  }

  void voiced(Parameters parameters, int frame, double f0Hz, Buffer buffer, Spectrum grain) {
    if (kind == Excitation.PULSE) {
      Arrays.fill(grain.re(), 1);
      Arrays.fill(grain.im(), 0);
      return;
    }
    double[] bands = parameters.tracks().get(kind.streams().get(0))[frame];
    Arrays.fill(buffer.noiseShare, 0);
    for (int band = 0; band < bands.length; band++) {
      addScaled(bandShapes[band], noiseAmplitude(bands[band]), buffer.noiseShare);
    }
    complement(buffer.noiseShare, buffer.pulseShare);
    noise.draw(buffer.random, grain);
    if (kind == Excitation.FOURIER) {
      double[] magnitudes = parameters.tracks().get(Stream.FOURIER_MAGNITUDES)[frame];
      shapeHarmonics(magnitudes, f0Hz, buffer.pulseShare);
    }
    mix(grain.re(), pulse.re(), buffer);
    mix(grain.im(), pulse.im(), buffer);
  }

  private float noiseAmplitude(double value) {
    double amplitude =
        kind == Excitation.FOURIER ? Math.sqrt(Math.max(0, 1 - value)) : Math.exp(value);
    // Short of 1, so that rounding cannot take the complement's square root below zero.
    return (float) Math.min(amplitude * BREATH_SHARE, 0.999);
  }

  /** Multiplies by the magnitudes, joined by straight lines and back at 1 after the last. */
  private void shapeHarmonics(double[] logMagnitudes, double f0Hz, float[] pulse) {
    double binsApart = f0Hz / binHz;
    double from = Math.exp(logMagnitudes[0]);
    int k = 0;
    for (int harmonic = 0; harmonic <= logMagnitudes.length; harmonic++) {
      double to = harmonic < logMagnitudes.length ? Math.exp(logMagnitudes[harmonic]) : 1;
      for (; k < pulse.length && k < (harmonic + 1) * binsApart; k++) {
        pulse[k] *= (float) (from + (to - from) * (k / binsApart - harmonic));
      }
      from = to;
    }
  }

  private static void addScaled(float[] row, float scale, float[] sum) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += scale * row[k];
    }
  }

  private static void complement(float[] noiseShare, float[] pulseShare) {
    for (int k = 0; k < pulseShare.length; k++) {
      pulseShare[k] = (float) Math.sqrt(1 - noiseShare[k] * noiseShare[k]);
    }
  }

  private static void mix(float[] grain, float[] pulse, Buffer buffer) {
    float[] noiseShare = buffer.noiseShare;
    float[] pulseShare = buffer.pulseShare;
    for (int k = 0; k < grain.length; k++) {
      grain[k] = grain[k] * noiseShare[k] + pulse[k] * pulseShare[k];
    }
  }
}
