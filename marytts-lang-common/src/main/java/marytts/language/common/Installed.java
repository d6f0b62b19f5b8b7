package marytts.language.common;

import java.util.List;
import java.util.ServiceLoader;
import marytts.language.common.lexicon.UserLexicon;

/** Holds the one instance of each language, found on first use. */
final class Installed {
  static final List<Language> LANGUAGES =
      ServiceLoader.load(Language.class, Language.class.getClassLoader()).stream()
          .<Language>map(provider -> new UserLexicon(provider.get()))
          .toList();

  private Installed() {}
}
