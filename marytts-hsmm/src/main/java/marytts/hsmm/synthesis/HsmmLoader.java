package marytts.hsmm.synthesis;

import java.io.IOException;
import java.io.InputStream;
import marytts.hsmm.engine.EngineLoader;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.model.ModelReader;

/** Reads the models of HSMM voices. */
public final class HsmmLoader implements EngineLoader {
  @Override
  public String name() {
    return "hsmm";
  }

  @Override
  public SpeechEngine read(InputStream model) throws IOException {
    return new HsmmEngine(ModelReader.read(model));
  }
}
