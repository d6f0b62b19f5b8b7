package marytts.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import marytts.hsmm.model.Excitation;
import marytts.hsmm.model.SignalFormat;
import marytts.hsmm.model.Tuning;
import marytts.language.common.utterance.ContextFeature.Topic;
import marytts.voicebuilder.BuildSettings;
import marytts.voicebuilder.mge.Criterion;
import marytts.voicebuilder.pitchmark.GlottalSettings;
import marytts.voicebuilder.training.TrainingSettings;
import picocli.CommandLine.Option;

/** The options that decide how a voice is trained. */
final class TrainingOptions {
  private static final BuildSettings DEFAULTS = BuildSettings.DEFAULTS;
  private static final String SHOWN = " Default: ${DEFAULT-VALUE}.";

  @Option(
      names = "--sample-rate",
      paramLabel = "HZ",
      description = "16000, 22050, 24000 or 48000." + SHOWN)
  private int sampleRateHz = DEFAULTS.format().sampleRateHz();

  @Option(
      names = "--excitation",
      paramLabel = "KIND",
      description = "aperiodicity, fourier or pulse." + SHOWN)
  private Excitation excitation = DEFAULTS.excitation();

  @Option(
      names = "--mge",
      paramLabel = "KIND",
      description = "Minimum generation error training: none, baseline, fixed or adaptive." + SHOWN)
  private Criterion mge = DEFAULTS.mge();

  @Option(
      names = "--mdl-factor",
      paramLabel = "X",
      description = "Above 1 makes smaller trees." + SHOWN)
  private double mdlFactor = DEFAULTS.training().mdlFactor();

  @Option(
      names = "--leave-out",
      split = ",",
      paramLabel = "TOPIC",
      description =
          "Ask no questions on word-class, syllable, stress, accent-group or intonation-group.")
  private List<String> leftOut = List.of();

  @Option(names = "--no-detail", description = "Borrow no detail from the recordings.")
  private boolean withoutDetail;

  @Option(names = "--no-prosody-network", description = "Leave durations and F0 to the trees.")
  private boolean withoutNetwork;

  @Option(names = "--no-glottal-f0", description = "Do not recover F0 in glottalized tones.")
  private boolean withoutGlottalStage;

  @Option(
      names = "--min-pr",
      paramLabel = "X",
      description = "Least ratio of a creaky period to the one before." + SHOWN)
  private double minPeriodRatio = GlottalSettings.DEFAULTS.minPeriodRatio();

  @Option(names = "--max-pr", paramLabel = "X", description = "Greatest such ratio." + SHOWN)
  private double maxPeriodRatio = GlottalSettings.DEFAULTS.maxPeriodRatio();

  @Option(
      names = "--corr-ths",
      paramLabel = "X",
      description = "Least correlation between creaky pulses." + SHOWN)
  private double correlationThreshold = GlottalSettings.DEFAULTS.correlationThreshold();

  @Option(
      names = "--spectrum-gv",
      paramLabel = "X",
      description = "Global variance of the spectrum, from 0 (off) to 1 (natural)." + SHOWN)
  private double spectrumGv = DEFAULTS.tuning().spectrumGv();

  @Option(names = "--pitch-gv", paramLabel = "X", description = "The same for F0." + SHOWN)
  private double pitchGv = DEFAULTS.tuning().pitchGv();

  @Option(
      names = "--postfilter",
      paramLabel = "X",
      description = "Formant emphasis, from 0 (off) to 1." + SHOWN)
  private double postfilter = DEFAULTS.tuning().postfilter();

  @Option(
      names = "--voicing-threshold",
      paramLabel = "X",
      description = "Lower voices more frames." + SHOWN)
  private double voicingThreshold = DEFAULTS.tuning().voicingThreshold();

  @Option(
      names = "--gain",
      paramLabel = "DB",
      description = "Loudness over -26 dB of full scale." + SHOWN)
  private double gainDb = DEFAULTS.tuning().gainDb();

  /** The settings, or an error that names the value at fault. */
  BuildSettings settings() {
    GlottalSettings glottal =
        new GlottalSettings(minPeriodRatio, maxPeriodRatio, correlationThreshold);
    return new BuildSettings(
        SignalFormat.forRate(sampleRateHz),
        excitation,
        new TrainingSettings(mdlFactor, topics()),
        mge,
        withoutGlottalStage ? Optional.empty() : Optional.of(glottal),
        new Tuning(spectrumGv, pitchGv, postfilter, voicingThreshold, gainDb),
        !withoutNetwork,
        !withoutDetail);
  }

  /** Stress is a property of syllables, so it goes with them. */
  private Set<Topic> topics() {
    Set<Topic> topics = EnumSet.noneOf(Topic.class);
    for (String name : leftOut) {
      topics.addAll(
          switch (name) {
            case "word-class" -> Set.of(Topic.WORD_CLASS);
            case "syllable" -> Set.of(Topic.SYLLABLE, Topic.STRESS);
            case "stress" -> Set.of(Topic.STRESS);
            case "accent-group" -> Set.of(Topic.ACCENT_GROUP);
            case "intonation-group" -> Set.of(Topic.INTONATION_GROUP);
            default ->
                throw new IllegalArgumentException(
                    "--leave-out takes word-class, syllable, stress, accent-group or"
                        + " intonation-group, not '"
                        + name
                        + "'");
          });
    }
    return topics;
  }
}
