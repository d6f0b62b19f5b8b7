package marytts.language.ptbr.normalise;

import java.util.List;
import marytts.language.common.internal.wording.RomanRule;
import marytts.language.common.normalise.Match;
import marytts.language.ptbr.grammar.Gender;

/** The Portuguese words for Roman numerals. */
final class RomanWording implements RomanRule.Wording {
  @Override
  public String cardinal(int value) {
    return Numbers.cardinal(value);
  }

  @Override
  public String ordinal(int value, boolean feminine) {
    return Numbers.ordinal(value, feminine ? "a" : "o");
  }

  @Override
  public boolean precedesFeminine(Match match) {
    return Counted.next(match).orElse(Gender.MASCULINE) == Gender.FEMININE;
  }

  @Override
  public boolean isArticle(String word) {
    return word.matches("[dn]?[oa]|ao|à|pel[oa]");
  }

  @Override
  public List<String> links() {
    return List.of("a", "e", "ao", "ou");
  }
}
