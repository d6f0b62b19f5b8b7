package marytts.voicebuilder;

import java.util.Optional;
import marytts.hsmm.model.Excitation;
import marytts.hsmm.model.SignalFormat;
import marytts.hsmm.model.Tuning;
import marytts.voicebuilder.mge.Criterion;
import marytts.voicebuilder.pitchmark.GlottalSettings;
import marytts.voicebuilder.training.TrainingSettings;

/**
 * All choices in building a voice.
 *
 * @param glottal how to recover F0 in the language's glottalized tones; empty leaves it as tracked
 * @param prosodyNetwork whether a network gives a second opinion on durations and F0
 * @param detail whether the voice borrows the quick movements of the spectrum from its recordings
 */
public record BuildSettings(
    SignalFormat format,
    Excitation excitation,
    TrainingSettings training,
    Criterion mge,
    Optional<GlottalSettings> glottal,
    Tuning tuning,
    boolean prosodyNetwork,
    boolean detail) {

  /** The settings of the shipped voices. */
  public static final BuildSettings DEFAULTS =
      new BuildSettings(
          SignalFormat.forRate(16_000),
          Excitation.APERIODICITY,
          TrainingSettings.DEFAULTS,
          Criterion.ADAPTIVE,
          Optional.of(GlottalSettings.DEFAULTS),
          new Tuning(1, 0.9, 0, 0.3, 3));

  /** Settings with a network and with detail. */
  public BuildSettings(
      SignalFormat format,
      Excitation excitation,
      TrainingSettings training,
      Criterion mge,
      Optional<GlottalSettings> glottal,
      Tuning tuning) {
    this(format, excitation, training, mge, glottal, tuning, true, true);
  }

  /** The same settings without detail, which a voice of recorded syllables has no use for. */
  public BuildSettings withoutDetail() {
    return new BuildSettings(
        format, excitation, training, mge, glottal, tuning, prosodyNetwork, false);
  }

  /** The same settings for another sample rate. */
  public BuildSettings withFormat(SignalFormat replacement) {
    return new BuildSettings(
        replacement, excitation, training, mge, glottal, tuning, prosodyNetwork, detail);
  }
}
