package marytts.cli;

import java.io.IOException;
import marytts.hsmm.model.VoiceModel;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.hsmm.voice.InstalledVoice;

/** For the commands that look inside a voice. */
final class HsmmVoices {
  private HsmmVoices() {}

  static VoiceModel model(InstalledVoice voice) throws IOException {
    if (voice.engine() instanceof HsmmEngine engine) {
      return engine.model();
    }
    throw new IllegalArgumentException(
        "this command needs an HSMM voice, and "
            + voice.info().name()
            + " is "
            + voice.info().engine());
  }
}
