package marytts.hsmm.host;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import marytts.config.SynthesisConfig;
import marytts.exceptions.MaryConfigurationException;
import marytts.hsmm.voice.InstalledVoice;
import marytts.hsmm.voice.VoiceCatalog;

/** Registers the synthesizer, and the modules for each language that has a voice. */
public final class VoicesConfig extends SynthesisConfig {
  private static final List<Class<?>> MODULES =
      List.of(AcousticsModule.class, AudioModule.class, DurationsModule.class);

  /** Called by the host's service loader. */
  public VoicesConfig() throws MaryConfigurationException, IOException {
    super(InputStream.nullInputStream());
    Properties properties = getProperties();
    Set<String> modules = new LinkedHashSet<>();
    // Below the 0 of the host's own voices, so that installing ours changes no client's default.
    int preference = 0;
    for (InstalledVoice voice : VoiceCatalog.installed().voices()) {
      String key = "voice." + voice.info().name() + ".wants.to.be.default";
      properties.setProperty(key, Integer.toString(--preference));
      String languageCode = voice.language().locale().getLanguage();
      MODULES.forEach(module -> modules.add(module.getName() + "(" + languageCode + ")"));
    }
    properties.setProperty("modules.classes.list", String.join(" ", modules));
    properties.setProperty("synthesizers.classes.list", EngineSynthesizer.class.getName());
  }
}
