package marytts.hsmm.vocoder;

import java.util.SplittableRandom;
import marytts.hsmm.model.Excitation;
import marytts.hsmm.model.SignalFormat;
import marytts.hsmm.model.Stream;

/** Makes grains of excitation of unit energy: a pulse and noise, mixed band by band. */
final class MixedExcitation {
  /** Analysis counts jitter and the room's echo as noise too. About this share of it is breath. */
  static final double BREATH_SHARE = 0.75;

  /** Just above 1, so that rounding cannot take the pulse's share of the power below zero. */
  private static final float WHOLE_POWER = 1.000001f;

  private final Excitation kind;
  private final float binHz;
  private final NoiseGrains noise;

  /** One pulse: dispersed for MELP's model, and otherwise a plain impulse. */
  private final float[] pulseRe;

  private final float[] pulseIm;

  /** The noise's share runs straight between knots: 0 Hz, and the centre of each band. */
  private final int[] knotBelow;

  private final float[] shareOfKnotAbove;

  /** What one stream of speech works in. */
  static final class Buffer {
    /** The seed is fixed, so the same parameters always give the same samples. */
    private final SplittableRandom random = new SplittableRandom(0);

    /** The noise's amplitude at each knot, with the sign that its burst is to have. */
    private final float[][] knots = Lanes.rows(1 + SignalFormat.BANDS);

    private final float[] noiseShare = new float[Lanes.COUNT];
    private final float[] pulseShare = new float[Lanes.COUNT];
    private final float[] re = new float[Lanes.COUNT];
    private final float[] im = new float[Lanes.COUNT];
    private final HarmonicGains harmonicGains;
    private int firstBurst;

    private Buffer(int bins) {
      harmonicGains = new HarmonicGains(bins);
    }
  }

  MixedExcitation(Excitation kind, SignalFormat format, GrainTransform transform) {
    this.kind = kind;
    binHz = (float) format.sampleRateHz() / transform.size();
    noise = new NoiseGrains(transform, format.frameShiftSamples());
    pulseRe = new float[transform.bins()];
    pulseIm = new float[transform.bins()];
    knotBelow = new int[transform.bins()];
    shareOfKnotAbove = new float[transform.bins()];
    double[] edgesHz = format.bandEdgesHz();
    int knot = 0;
    for (int k = 0; k < transform.bins(); k++) {
      double phase =
          kind == Excitation.FOURIER
              ? PulseDispersion.phase(transform.radians(k), format.sampleRateHz())
              : 0;
      pulseRe[k] = (float) Math.cos(phase);
      pulseIm[k] = (float) Math.sin(phase);
      if (knot + 1 < SignalFormat.BANDS && k * binHz > knotHz(edgesHz, knot + 1)) {
        knot++;
      }
      double belowHz = knotHz(edgesHz, knot);
      knotBelow[k] = knot;
      shareOfKnotAbove[k] =
          (float) Math.min(1, (k * binHz - belowHz) / (knotHz(edgesHz, knot + 1) - belowHz));
    }
  }

  private static double knotHz(double[] edgesHz, int knot) {
    return knot == 0 ? 0 : (edgesHz[knot - 1] + edgesHz[knot]) / 2;
  }

  Buffer newBuffer() {
    return new Buffer(pulseRe.length);
  }

  /** Makes a lane's grain noise alone. */
  void unvoiced(Buffer buffer, int lane) {
    float sign = buffer.random.nextBoolean() ? 1 : -1;
    for (float[] knot : buffer.knots) {
      knot[lane] = sign;
    }
  }

  /** Mixes a lane's grain as a frame says. */
  void voiced(Parameters parameters, int frame, double f0Hz, Buffer buffer, int lane) {
    float sign = buffer.random.nextBoolean() ? 1 : -1;
    double[] bands =
        kind == Excitation.PULSE ? null : parameters.tracks().get(kind.streams().get(0))[frame];
    // The noise fades out towards 0 Hz, where there are no harmonics to hide it.
    buffer.knots[0][lane] = 0;
    for (int band = 0; band < SignalFormat.BANDS; band++) {
      buffer.knots[1 + band][lane] = bands == null ? 0 : sign * noiseAmplitude(bands[band]);
    }
    if (kind == Excitation.FOURIER) {
      double[] magnitudes = parameters.tracks().get(Stream.FOURIER_MAGNITUDES)[frame];
      buffer.harmonicGains.shape(magnitudes, binHz / f0Hz, lane);
    }
  }

  private float noiseAmplitude(double value) {
    double amplitude =
        kind == Excitation.FOURIER ? Math.sqrt(Math.max(0, 1 - value)) : Math.exp(value);
    return (float) Math.min(amplitude * BREATH_SHARE, 1);
  }

  /** Draws the noise for all lanes. Call this before {@link #excite}. */
  void prepare(Buffer buffer) {
    buffer.firstBurst = noise.choose(buffer.random);
  }

  /** Multiplies a filter's response at one bin by the excitation there. */
  void excite(Buffer buffer, int bin, float[] re, float[] im, int lanes) {
    share(buffer, knotBelow[bin], shareOfKnotAbove[bin], lanes);
    buffer.harmonicGains.applyOnce(bin, buffer.pulseShare, lanes);
    noise.copy(buffer.firstBurst, bin, buffer.re, buffer.im, lanes);
    mix(buffer, pulseRe[bin], pulseIm[bin], lanes);
    Lanes.multiply(re, im, buffer.re, buffer.im, lanes);
  }

  private static void share(Buffer buffer, int knot, float shareOfAbove, int lanes) {
    float[] below = buffer.knots[knot];
    float[] above = buffer.knots[knot + 1];
    float[] noiseShare = buffer.noiseShare;
    float[] pulseShare = buffer.pulseShare;
    for (int i = 0; i < lanes; i++) {
      float amplitude = below[i] + shareOfAbove * (above[i] - below[i]);
      noiseShare[i] = amplitude;
      pulseShare[i] = (float) Math.sqrt(WHOLE_POWER - amplitude * amplitude);
    }
  }

  private static void mix(Buffer buffer, float pulseRe, float pulseIm, int lanes) {
    float[] re = buffer.re;
    float[] im = buffer.im;
    float[] noiseShare = buffer.noiseShare;
    float[] pulseShare = buffer.pulseShare;
    for (int i = 0; i < lanes; i++) {
      float ofNoise = noiseShare[i];
      float ofPulse = pulseShare[i];
      re[i] = re[i] * ofNoise + pulseRe * ofPulse;
      im[i] = im[i] * ofNoise + pulseIm * ofPulse;
    }
  }
}
