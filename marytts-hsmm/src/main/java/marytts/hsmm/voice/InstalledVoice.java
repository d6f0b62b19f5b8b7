package marytts.hsmm.voice;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipException;
import marytts.hsmm.engine.EngineLoader;
import marytts.hsmm.engine.SpeechEngine;
import marytts.language.common.Language;
import marytts.language.common.internal.log.Log;

/** A voice in a jar or folder. Its model is read once, when it is first needed. */
public final class InstalledVoice {
  private static final Log LOG = Log.of(InstalledVoice.class);

  private final VoiceInfo info;
  private final URL folder;
  private SpeechEngine engine;

  private InstalledVoice(VoiceInfo info, URL folder) {
    this.info = info;
    this.folder = folder;
  }

  static InstalledVoice in(URL folder) throws IOException {
    try (Reader config =
        new InputStreamReader(open(new URL(folder, "voice.config")), StandardCharsets.UTF_8)) {
      return new InstalledVoice(VoiceInfo.read(config), folder);
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException("cannot read the voice in " + folder + ": " + e.getMessage(), e);
    }
  }

  /** Without Java's cache, which would go on serving a jar that has been replaced. */
  static InputStream open(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    connection.setUseCaches(false);
    return new BufferedInputStream(connection.getInputStream(), 1 << 16);
  }

  /** What its config says. */
  public VoiceInfo info() {
    return info;
  }

  /** The language that it speaks. */
  public Language language() {
    return Language.forLocale(info.locale());
  }

  /** The model file, for the caller to close. */
  public InputStream openModel() throws IOException {
    return open(new URL(folder, info.modelFile()));
  }

  /** The loaded model. */
  public synchronized SpeechEngine engine() {
    if (engine == null) {
      long startNanos = System.nanoTime();
      try (InputStream model = openModel()) {
        engine = checked(EngineLoader.load(info.engine(), model));
      } catch (IOException e) {
        // What cannot be unpacked was damaged in the jar, before the model's own checks see it.
        boolean unpacked = !(e instanceof ZipException || e instanceof EOFException);
        String cause = unpacked ? e.getMessage() : "its jar is damaged (" + e.getMessage() + ")";
        LOG.error("Cannot load the voice {} from {}", info.name(), folder, e);
        throw new UncheckedIOException("cannot load the voice " + info.name() + ": " + cause, e);
      }
      LOG.info(
          "Loaded the voice {} ({}, {}, {} Hz) from {} in {} ms",
          info.name(),
          info.locale(),
          info.engine(),
          info.sampleRateHz(),
          folder,
          TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos));
    }
    return engine;
  }

  private SpeechEngine checked(SpeechEngine loaded) throws IOException {
    if (loaded.sampleRateHz() != info.sampleRateHz() || !info.speaks(loaded.language())) {
      throw new IOException(
          "its model is for "
              + loaded.language().locale()
              + " at "
              + loaded.sampleRateHz()
              + " Hz, which is not what its voice.config says");
    }
    return loaded;
  }
}
