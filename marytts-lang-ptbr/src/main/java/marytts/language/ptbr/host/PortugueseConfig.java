package marytts.language.ptbr.host;

import marytts.exceptions.MaryConfigurationException;
import marytts.language.common.host.LanguagePlugin;

/** What the host finds in this jar. */
public final class PortugueseConfig extends LanguagePlugin {
  /** Called by the host's service loader. */
  public PortugueseConfig() throws MaryConfigurationException {
    super(PortugueseConfig.class.getResourceAsStream("pt_BR.config"));
  }
}
