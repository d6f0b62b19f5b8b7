package marytts.language.vi.internal.pronunciation;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import marytts.language.vi.internal.lexicon.Letters;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.lexicon.Tables;

/**
 * Reads a foreign word by its letters, as a Hanoi reader does with one that is not English. The
 * rules of {@code foreign-spelling.tsv} write its sounds in Vietnamese letters.
 */
final class ForeignWords {
  /** One line of the spelling table. */
  private record Rewrite(Pattern letters, String sounds) {}

  private static final List<Rewrite> REWRITES =
      Tables.load("foreign-spelling").rows().stream()
          .map(row -> new Rewrite(pattern(row.cell(0)), row.cellOr(1, "")))
          .toList();

  private static final Pattern SOUND =
      Pattern.compile(
          "â[uy]|êu|(?:ai|ao|eo|iu|oi|ơi|ui)(?![aăâeêioôơuư])|oa"
              + "|ng|nh|[cktp]h|tr|qu|[a-zđăâêôơư]");

  private ForeignWords() {}

  /** The syllables of a lower-case word with a vowel. */
  static String adapt(String word) {
    String sounds = Spelling.withoutTones(word);
    for (Rewrite rewrite : REWRITES) {
      sounds = rewrite.letters().matcher(sounds).replaceAll(rewrite.sounds());
    }
    String syllables =
        SyllableFitter.fit(SOUND.matcher(sounds).results().map(MatchResult::group).toList());
    return syllables.isEmpty() ? Letters.spell(word) : syllables;
  }

  private static Pattern pattern(String letters) {
    return Pattern.compile(
        letters.replace("V", "[aăâeêioôơuưy]").replace("C", "[bcdđfghjklmnpqrstvwxz]"));
  }
}
