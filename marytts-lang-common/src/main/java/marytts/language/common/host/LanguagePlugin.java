package marytts.language.common.host;

import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marytts.config.LanguageConfig;
import marytts.exceptions.MaryConfigurationException;
import marytts.language.common.internal.log.Log;

/** The config of one language: its own file, and the modules that every language has. */
public abstract class LanguagePlugin extends LanguageConfig {
  private static final List<Class<?>> MODULES =
      List.of(
          TextModule.class,
          SsmlModule.class,
          TokensModule.class,
          WordsModule.class,
          WordClassModule.class,
          PhonemesModule.class,
          IntonationModule.class,
          AllophonesModule.class);

  static {
    // The host reads three characters of the version as a number, which fails on "21" and "21-ea".
    String version = System.getProperty("java.version");
    System.setProperty("java.version", version.replaceFirst("^(\\d\\d)(?![.\\d])", "$1.0"));
  }

  /** Reads a config that gives {@code locale} and, for each locale, its {@code allophoneset}. */
  @SuppressWarnings("this-escape") // It calls only getters of the host's class.
  protected LanguagePlugin(InputStream config) throws MaryConfigurationException {
    super(config);
    Log.followHost();
    String code = super.getLocales().iterator().next().getLanguage();
    Properties properties = super.getProperties();
    properties.setProperty(
        "modules.classes.list",
        MODULES.stream()
            .map(module -> module.getName() + "(" + code + ")")
            .collect(Collectors.joining(" ")));
    // Modules find the language of each sentence, but features and phones differ among regions.
    properties.setProperty(
        "featuremanager.classes.list",
        Stream.concat(super.getLocales().stream().map(Locale::toString), Stream.of(code))
            .distinct()
            .filter(locale -> properties.containsKey(locale + ".allophoneset"))
            .map(locale -> LanguageFeatures.class.getName() + "(" + locale + ")")
            .collect(Collectors.joining(" ")));
  }
}
