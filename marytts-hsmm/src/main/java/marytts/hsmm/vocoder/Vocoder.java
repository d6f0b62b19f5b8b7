package marytts.hsmm.vocoder;

import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.model.Excitation;
import marytts.hsmm.model.SignalFormat;

/** The tables of a source and filter vocoder. It is immutable; each stream has its own state. */
public final class Vocoder {
  final SignalFormat format;
  final GrainTransform transform;
  final MelCepstralFilter filter;
  final MixedExcitation excitation;

  /** Builds the tables. */
  public Vocoder(SignalFormat format, Excitation kind) {
    this.format = format;
    transform = new GrainTransform(format.sampleRateHz());
    filter = new MelCepstralFilter(format, transform);
    excitation = new MixedExcitation(kind, format, transform);
  }

  /** The speech for some parameters, computed as it is read. */
  public SampleStream render(Parameters parameters, double gainDb) {
    return new GrainStream(this, parameters, Math.pow(10, gainDb / 20));
  }
}
