package marytts.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Objects;
import marytts.hsmm.model.ModelWriter;
import marytts.psola.unit.Prosody;
import marytts.voicebuilder.BuildSettings;
import marytts.voicebuilder.TrainedVoice;
import marytts.voicebuilder.psola.PsolaBuilder;
import marytts.voicebuilder.work.Progress;
import marytts.voicebuilder.work.Workers;
import picocli.CommandLine.Option;

/** The options that decide what kind of voice is made from the trained model. */
final class EngineOptions {
  private enum Engine {
    HSMM,
    PSOLA
  }

  @Option(
      names = "--engine",
      paramLabel = "KIND",
      description = "hsmm (the default), or psola for a voice of recorded syllables.")
  private Engine engine = Engine.HSMM;

  @Option(
      names = "--psola-prosody",
      paramLabel = "KIND",
      description =
          "predicted (the default), flat for a flat pitch, or plain to join units unchanged.")
  private Prosody prosody;

  @Option(
      names = "--psola-units",
      paramLabel = "N",
      description =
          "How many recordings of each syllable to keep at most. Default: "
              + PsolaBuilder.DEFAULT_UNITS_PER_SYLLABLE
              + ".")
  private Integer unitsPerSyllable;

  /** The engine's name. Refuses options that do not fit it, so call this before training. */
  String checkedName() {
    if (engine == Engine.PSOLA) {
      psolaBuilder();
    } else if (prosody != null || unitsPerSyllable != null) {
      throw new IllegalArgumentException("--psola-prosody and --psola-units need --engine psola");
    }
    return engine.name().toLowerCase(Locale.ROOT);
  }

  /** The settings without what this engine would never use. */
  BuildSettings adapt(BuildSettings settings) {
    return engine == Engine.PSOLA ? settings.withoutDetail() : settings;
  }

  /** Writes the model file that the engine reads. */
  void writeModel(TrainedVoice voice, int threads, Progress progress, OutputStream out)
      throws IOException {
    if (engine == Engine.PSOLA) {
      try (Workers workers = new Workers(threads, progress)) {
        progress.note(psolaBuilder().write(voice, workers, out).toString());
      }
    } else {
      out.write(ModelWriter.toBytes(voice.model()));
    }
  }

  private PsolaBuilder psolaBuilder() {
    return new PsolaBuilder(
        Objects.requireNonNullElse(prosody, Prosody.PREDICTED),
        Objects.requireNonNullElse(unitsPerSyllable, PsolaBuilder.DEFAULT_UNITS_PER_SYLLABLE));
  }
}
