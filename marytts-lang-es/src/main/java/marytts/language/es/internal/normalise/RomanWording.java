package marytts.language.es.internal.normalise;

import java.util.List;
import java.util.Map;
import java.util.Set;
import marytts.language.common.internal.wording.RomanRule;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.es.internal.grammar.Genders;
import marytts.language.es.internal.lexicon.Tables;

/** Roman numerals in Spanish: siglo XXI, Felipe VI, el III Congreso. */
final class RomanWording implements RomanRule.Wording {
  private static final Set<String> ARTICLES = Set.of("el", "la", "del", "al", "los", "las", "su");

  private RomanWording() {}

  /** The shared rule, with the ordinal cut short where it comes before its noun. */
  static ReadingRule rule() {
    Map<String, String> contexts = Tables.groups("numeral-contexts");
    ReadingRule numerals = new RomanRule(contexts, new RomanWording()).rule();
    return (sentence, start) ->
        numerals
            .read(sentence, start)
            .map(
                found -> {
                  String before = WordRules.wordBefore(sentence, start);
                  return before.isEmpty() || ARTICLES.contains(before)
                      ? new ReadingRule.Result(found.end(), Ordinals.beforeNoun(found.words()))
                      : found;
                });
  }

  @Override
  public String cardinal(int value) {
    return Cardinals.of(value);
  }

  @Override
  public String ordinal(int value, boolean feminine) {
    return Ordinals.of(value, feminine ? Form.FEMININE : Form.ALONE);
  }

  @Override
  public boolean precedesFeminine(Match match) {
    return match.before(1).startsWith("la")
        || Genders.isFeminine(List.of(match.after(2).split("\\P{L}+")));
  }

  @Override
  public boolean isArticle(String word) {
    return ARTICLES.contains(word);
  }

  @Override
  public List<String> links() {
    return List.of("a", "y", "al", "o", "y el");
  }
}
