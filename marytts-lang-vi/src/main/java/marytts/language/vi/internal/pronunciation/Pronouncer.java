package marytts.language.vi.internal.pronunciation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import marytts.language.common.normalise.StrangeCharacters;
import marytts.language.common.utterance.Syllable;
import marytts.language.vi.internal.lexicon.Letters;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.lexicon.Tables;

/** Gives syllables to any word: from the loanword table, by parsing, or by adapting its letters. */
public final class Pronouncer {
  private static final Map<String, String> LOANWORDS = Tables.map("loanwords");

  /** Said for a word with no letter or digit, which only markup can bring this far. */
  private static final String NO_LETTERS = "ký hiệu";

  private Pronouncer() {}

  /** Whether the loanword table has this word in lower case. */
  public static boolean isLoanword(String word) {
    return LOANWORDS.containsKey(word);
  }

  /** At least one syllable for a word whose parts stand between spaces or hyphens. */
  public static List<Syllable> pronounce(String word) {
    List<Syllable> syllables = new ArrayList<>();
    for (String part : Spelling.clean(word).toLowerCase(Locale.ROOT).replace('-', ' ').split(" ")) {
      Optional<Syllable> own = isLoanword(part) ? Optional.empty() : SyllableParser.parse(part);
      if (own.isPresent()) {
        syllables.add(own.get());
      } else {
        syllables.addAll(parseAll(respell(part)));
      }
    }
    return syllables.isEmpty() ? parseAll(NO_LETTERS) : syllables;
  }

  /** Vietnamese syllables, parted by spaces, for a word in lower case that is not one itself. */
  static String respell(String word) {
    if (isLoanword(word)) {
      return LOANWORDS.get(word);
    }
    if (!word.chars().allMatch(Spelling::isLetter)) {
      StringBuilder parts = new StringBuilder();
      for (String part : StrangeCharacters.toAscii(word).split(" |(?<=\\d)|(?=\\d)")) {
        parts.append(part.matches("\\d") ? Letters.spell(part) : respell(part)).append(' ');
      }
      return parts.toString();
    }
    if (word.chars().noneMatch(Spelling::isVowel) || word.length() == 1) {
      return Letters.spell(word);
    }
    return Misspellings.mend(word)
        .or(() -> JoinedSyllables.split(word))
        .orElseGet(() -> ForeignWords.adapt(word, LOANWORDS));
  }

  private static List<Syllable> parseAll(String respelling) {
    List<Syllable> syllables = new ArrayList<>();
    for (String part : respelling.split(" ")) {
      if (!part.isEmpty()) {
        syllables.add(
            SyllableParser.parse(part)
                .orElseThrow(
                    () ->
                        new IllegalStateException(
                            "'" + part + "' in '" + respelling + "' is no Vietnamese syllable")));
      }
    }
    return syllables;
  }
}
