package marytts.language.es.host;

import marytts.exceptions.MaryConfigurationException;
import marytts.language.common.host.LanguagePlugin;

/** Offers the locales {@code es_ES} and {@code es} to the host. */
public final class SpanishConfig extends LanguagePlugin {
  /** Called by the host's service loader. */
  public SpanishConfig() throws MaryConfigurationException {
    super(SpanishConfig.class.getResourceAsStream("es_ES.config"));
  }
}
