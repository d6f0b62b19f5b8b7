package marytts.hsmm.engine;

import java.io.IOException;
import java.io.InputStream;
import java.util.ServiceLoader;

/** Reads the model files of one kind of voice. Found by {@link ServiceLoader}. */
public interface EngineLoader {
  /** Reads a model with the loader of the named engine, such as {@code hsmm}. */
  static SpeechEngine load(String engine, InputStream model) throws IOException {
    for (EngineLoader loader :
        ServiceLoader.load(EngineLoader.class, EngineLoader.class.getClassLoader())) {
      if (loader.name().equals(engine)) {
        return loader.read(model);
      }
    }
    throw new IOException("the engine '" + engine + "' needs marytts-" + engine + " installed");
  }

  /** The name that voice configs and {@code --engine} use. */
  String name();

  /** Reads a model, and refuses one that is damaged or does not fit the installed language. */
  SpeechEngine read(InputStream model) throws IOException;
}
