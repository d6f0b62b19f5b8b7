package marytts.language.vi.internal.normalise;

import marytts.language.common.internal.rules.Addresses;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.vi.internal.lexicon.Letters;
import marytts.language.vi.internal.lexicon.Spelling;

/** The Vietnamese words for e-mail addresses, web addresses, file names and hashtags. */
final class AddressRules {
  static final ReadingRule ALL =
      new Addresses(
          new Addresses.Words(
              AddressRules::letters, Numbers::digits, AddressRules::mark, "hashtag"));

  private AddressRules() {}

  private static String letters(String part) {
    boolean spelled =
        part.chars().allMatch(Spelling::isLetter)
            && (part.length() == 1 || part.chars().noneMatch(Spelling::isVowel));
    return spelled ? Letters.spell(part) : part;
  }

  private static String mark(int codePoint) {
    return codePoint == '/' ? "gạch chéo" : SymbolRules.spokenName(codePoint);
  }
}
