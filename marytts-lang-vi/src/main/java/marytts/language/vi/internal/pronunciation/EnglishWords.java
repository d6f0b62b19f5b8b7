package marytts.language.vi.internal.pronunciation;

import java.util.Optional;
import java.util.regex.Pattern;
import marytts.language.common.internal.english.English;
import marytts.language.common.internal.english.Familiarity;
import marytts.language.common.internal.english.SoundTable;
import marytts.language.vi.internal.lexicon.Tables;

/** Tells English words from other foreign ones, and says them by {@code english-sounds.tsv}. */
final class EnglishWords {
  /** Loaded on first use. */
  private static final class Sounds {
    static final SoundTable TABLE = new SoundTable(Tables.load("english-sounds"));
  }

  /** Japanese, Italian and Spanish names, which Vietnamese letters suit as they are. */
  private static final Pattern OPEN_ENDING = Pattern.compile(".*[aiou]");

  /** Drugs and chemicals came through French, and Slavic names through their letters. */
  private static final Pattern LEARNED_ENDING =
      Pattern.compile(".*(ol|[^aeou]in|yl|[^aeou]i[ltcd]|[^aeo]at|ium|[oe]v|vich|sky|stan)");

  /** Spellings that only English gives its own sounds. */
  private static final Pattern ENGLISH_SPELLING =
      Pattern.compile(
          ".*(ee|oo|ea|ou|[aeo]w|oa|igh|ck|sh|wh|tion|ture|').*"
              + "|.*(y|ing|ers?|ed|ness|ment|[aiouy][^aeiou]es?|[^aeiou]le)");

  private EnglishWords() {}

  /** Whether a desk dictionary of English has this word in lower case. */
  static boolean isWord(String word) {
    return isAscii(word) && English.familiarity(word).compareTo(Familiarity.WORD) >= 0;
  }

  /** Vietnamese syllables for a word in lower case, unless it is better read by its letters. */
  static Optional<String> respellIfEnglish(String word) {
    return isEnglish(word)
        ? Optional.of(respell(word)).filter(syllables -> !syllables.isEmpty())
        : Optional.empty();
  }

  /** Vietnamese syllables, parted by spaces, for any word as English says it. */
  static String respell(String word) {
    return SyllableFitter.fit(
        Sounds.TABLE.adapt(word).stream().flatMap(syllable -> syllable.phones().stream()).toList());
  }

  private static boolean isEnglish(String word) {
    if (!isAscii(word) || isWord(word)) {
      return isAscii(word);
    }
    if (OPEN_ENDING.matcher(word).matches()) {
      return false;
    }
    Familiarity familiarity = English.familiarity(word);
    if (familiarity == Familiarity.NAME || ENGLISH_SPELLING.matcher(word).matches()) {
      return true;
    }
    return !LEARNED_ENDING.matcher(word).matches()
        && (familiarity == Familiarity.RARE || English.isCompound(word));
  }

  private static boolean isAscii(String word) {
    return word.chars().allMatch(c -> c < 0x80);
  }
}
