package marytts.language.common;

import java.util.List;
import java.util.ServiceLoader;

/** Holds the one instance of each language, found on first use. */
final class Installed {
  static final List<Language> LANGUAGES = find(Language.class.getClassLoader());

  private Installed() {}

  private static List<Language> find(ClassLoader loader) {
    List<Language> languages =
        ServiceLoader.load(Language.class, loader).stream()
            .map(ServiceLoader.Provider::get)
            .toList();
    for (LanguageLayer layer : ServiceLoader.load(LanguageLayer.class, loader)) {
      languages = languages.stream().map(layer::over).toList();
    }
    return languages;
  }
}
