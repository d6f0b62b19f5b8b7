package marytts.hsmm.synthesis;

import java.io.IOException;
import java.io.InputStream;
import marytts.hsmm.engine.EngineLoader;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.internal.io.ModelFiles;
import marytts.hsmm.model.ModelReader;
import marytts.hsmm.model.VoiceModel;

/** Reads the models of HSMM voices. */
public final class HsmmLoader implements EngineLoader {
  @Override
  public String name() {
    return "hsmm";
  }

  @Override
  public SpeechEngine read(InputStream model) throws IOException {
    VoiceModel voice = ModelReader.read(model);
    return ModelFiles.parse(() -> new HsmmEngine(voice));
  }
}
