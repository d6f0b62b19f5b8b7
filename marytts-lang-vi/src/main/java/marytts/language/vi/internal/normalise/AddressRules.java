package marytts.language.vi.internal.normalise;

import marytts.language.common.internal.rules.Addresses;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.vi.internal.diacritics.Restorer;
import marytts.language.vi.internal.lexicon.Letters;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.pronunciation.Pronouncer;

/** The Vietnamese words for e-mail addresses, web addresses, file names and hashtags. */
final class AddressRules {
  static final ReadingRule ALL =
      new Addresses(
          new Addresses.Words(
              AddressRules::letters, Numbers::digits, AddressRules::mark, "hashtag"));

  /** Longer parts may be words that run together, as in {@code tuoitre.vn}. */
  private static final int MAX_UNJOINED_LETTERS = 4;

  private AddressRules() {}

  private static String letters(String part) {
    boolean spelled =
        part.chars().allMatch(Spelling::isLetter)
            && (part.length() == 1 || part.chars().noneMatch(Spelling::isVowel));
    if (spelled) {
      return Letters.spell(part);
    }
    boolean joined = part.length() > MAX_UNJOINED_LETTERS && !Pronouncer.isForeignWord(part);
    return joined ? Restorer.shipped().unjoin(part).orElse(part) : part;
  }

  private static String mark(int codePoint) {
    return codePoint == '/' ? "gạch chéo" : SymbolRules.spokenName(codePoint);
  }
}
