package marytts.language.common;

import java.util.List;
import java.util.ServiceLoader;

/** Holds the one instance of each language, found on first use. */
final class Installed {
  static final List<Language> LANGUAGES =
      ServiceLoader.load(Language.class, Language.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  private Installed() {}
}
