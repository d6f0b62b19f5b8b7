package marytts.language.common;

import java.util.ServiceLoader;

/**
 * Something that is laid over every installed language, as the user's lexicon is. Implementations
 * are found by {@link ServiceLoader}.
 */
public interface LanguageLayer {
  /** The language with this layer over it. It must load no data yet. */
  Language over(Language language);
}
