package marytts.language.common.internal.layer;

import marytts.language.common.Language;
import marytts.language.common.LanguageLayer;
import marytts.language.common.lexicon.UserLexicon;

/** Gives every installed language the user's own words. */
public final class UserLexiconLayer implements LanguageLayer {
  @Override
  public Language over(Language language) {
    return new UserLexicon(language);
  }
}
