package marytts.hsmm.vocoder;

import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.model.Excitation;
import marytts.hsmm.model.SignalFormat;

/** The tables of a source and filter vocoder. It is immutable; each stream has its own state. */
public final class Vocoder {
  /** A grain must hold most of the ringing of a narrow formant. */
  private static final double SHORTEST_GRAIN_SECONDS = 0.016;

  /** The shares of a grain that lie before its time, that fade in, and that fade out. */
  private static final double LEAD = 1.0 / 16;

  private static final double FADE_IN = 1.0 / 32;
  private static final double FADE_OUT = 1.0 / 8;

  final SignalFormat format;
  final GrainTransform transform;
  final MelCepstralFilter filter;
  final MixedExcitation excitation;
  final double levelling;
  final int leadSamples;

  /** Fades what is left of the ringing at a grain's ends, where it would click. */
  final float[] window;

  /** A vocoder that gives each grain the loudness of its cepstrum. */
  public Vocoder(SignalFormat format, Excitation kind) {
    this(format, kind, 0);
  }

  /**
   * Builds the tables.
   *
   * @param levelling the share to take back of the decibels by which a grain is louder than the
   *     level at which recordings are analysed
   */
  public Vocoder(SignalFormat format, Excitation kind, double levelling) {
    this.format = format;
    this.levelling = levelling;
    // A dispersed pulse starts early, and Fourier magnitudes need bins between the harmonics.
    int stretch = kind == Excitation.FOURIER ? 2 : 1;
    transform = new GrainTransform(stretch * SHORTEST_GRAIN_SECONDS * format.sampleRateHz());
    filter = new MelCepstralFilter(format, transform);
    excitation = new MixedExcitation(kind, format, transform);
    leadSamples = (int) (stretch * LEAD * transform.size());
    window = new float[transform.size()];
    for (int n = 0; n < window.length; n++) {
      double place = (n + 0.5) / window.length;
      double fade = Math.min(1, Math.min(place / FADE_IN, (1 - place) / FADE_OUT));
      window[n] = (float) (0.5 - 0.5 * Math.cos(Math.PI * fade));
    }
  }

  /** The speech for some parameters, computed as it is read. */
  public SampleStream render(Parameters parameters, double gainDb) {
    return new GrainStream(this, parameters, Math.pow(10, gainDb / 20));
  }
}
