package marytts.psola;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import marytts.hsmm.engine.EngineLoader;
import marytts.hsmm.engine.SpeechEngine;
import marytts.psola.unit.UnitFile;

/** Reads the models of concatenative voices. */
public final class PsolaLoader implements EngineLoader {
  private static final int BUFFER_BYTES = 1 << 16;

  @Override
  public String name() {
    return "psola";
  }

  @Override
  public SpeechEngine read(InputStream model) throws IOException {
    return new PsolaEngine(UnitFile.read(new BufferedInputStream(model, BUFFER_BYTES)));
  }
}
