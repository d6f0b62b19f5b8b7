package marytts.hsmm.synthesis;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import marytts.hsmm.engine.EngineLoader;
import marytts.hsmm.engine.SpeechEngine;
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
    try {
      return new HsmmEngine(voice);
    } catch (IllegalArgumentException e) {
      throw new IOException("the voice model does not fit this installation: " + e.getMessage(), e);
    } catch (BufferUnderflowException e) {
      throw new IOException("the voice model is malformed", e);
    }
  }
}
