package marytts.language.vi.host;

import marytts.exceptions.MaryConfigurationException;
import marytts.language.common.host.LanguagePlugin;

/** What the host finds in this jar. */
public final class VietnameseConfig extends LanguagePlugin {
  /** Called by the host's service loader. */
  public VietnameseConfig() throws MaryConfigurationException {
    super(VietnameseConfig.class.getResourceAsStream("vi.config"));
  }
}
