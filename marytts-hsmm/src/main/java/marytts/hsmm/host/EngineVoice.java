package marytts.hsmm.host;

import java.util.List;
import java.util.Vector;
import marytts.datatypes.MaryDataType;
import marytts.exceptions.MaryConfigurationException;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.voice.InstalledVoice;
import marytts.hsmm.voice.VoiceInfo;
import marytts.language.common.host.SsmlModule;
import marytts.language.common.host.TextModule;
import marytts.modules.MaryModule;
import marytts.modules.ModuleRegistry;
import marytts.modules.synthesis.Voice;
import marytts.modules.synthesis.WaveformSynthesizer;

/** The host's view of an installed voice. It holds no setting of any request. */
public final class EngineVoice extends Voice {
  private final InstalledVoice installed;

  // The other constructor needs a config class for each voice, which a jar without code lacks.
  @SuppressWarnings("deprecation")
  EngineVoice(InstalledVoice installed, WaveformSynthesizer synthesizer)
      throws MaryConfigurationException {
    super(
        installed.info().name(),
        installed.language().locale(),
        Audio.format(installed.info().sampleRateHz()),
        synthesizer,
        new Gender(installed.info().gender()));
    this.installed = installed;
  }

  /** What the voice's config says, its licence included. */
  public VoiceInfo info() {
    return installed.info();
  }

  /** The loaded model. */
  public SpeechEngine engine() {
    return installed.engine();
  }

  /** Takes text in the voice's own language, even from a client that always sends en_US. */
  @Override
  public Vector<MaryModule> getPreferredModulesAcceptingType(MaryDataType type) {
    Class<?> module = type == MaryDataType.TEXT ? TextModule.class : SsmlModule.class;
    return type == MaryDataType.TEXT || type == MaryDataType.SSML
        ? new Vector<>(List.of(ModuleRegistry.getModule(module)))
        : null;
  }
}
