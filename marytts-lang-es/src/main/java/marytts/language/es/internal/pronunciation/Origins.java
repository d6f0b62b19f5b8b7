package marytts.language.es.internal.pronunciation;

import java.util.regex.Pattern;
import marytts.language.common.internal.english.English;
import marytts.language.common.internal.english.Familiarity;
import marytts.language.common.internal.english.Foreignness;
import marytts.language.common.internal.english.LetterModel;

/** Decides whether a word that no table lists is English. In doubt it is Spanish. */
final class Origins {
  static final String MODEL = "letters.model";

  /** What no Spanish word has: a foreign letter, pair of letters, beginning or end. */
  private static final Pattern FOREIGN_SPELLING =
      Pattern.compile(
          "[kw']|[tpg]h|(?<!de)sh|([bdfgmpstz])\\1|y(?![aeiou]|$)|[^aeou]y$|^s[^aeiou]|oo(?!rd|per|nd)|ou(?!nid)|q(?!u[ei])"
              + "|[^aeiouydlnrsz]$|[^aeiou][^aeiouy]$");

  /** Spanish shares thousands of words in these endings with English: final, motor, visible. */
  private static final Pattern SHARED_ENDING =
      Pattern.compile("(?:[aiou]s?|[ao][lr](?:es)?|[ai]bles?|[ai]n|ion(?:es)?|nces?|[ae]ntes?)$");

  /** These make a Spanish word of any stem: hackear, newtoniano. */
  private static final Pattern SPANISH_SUFFIX =
      Pattern.compile("(?<=.{4})(?:(?<![wghy])ear|eo|eando|(?:ead|ian|er|ism)[ao]s?|istas?)$");

  /** Basque and Catalan spellings, which look foreign and are read by the letter rules. */
  private static final Pattern OF_SPAIN =
      Pattern.compile("tx|tz[aeiou]|[aeou]ig|z[kpt]|ny[aeo]s?$");

  /** The log odds that a word needs if its spelling could be Spanish, or if English lacks it. */
  private static final double STRONG_EVIDENCE = 6;

  private final Foreignness judge;

  Origins(LetterModel spanishLetters) {
    judge = new Foreignness(spanishLetters);
  }

  /** Whether Spanish spelling allows the lower-case word. */
  static boolean isSpelledAsSpanish(String word) {
    return !FOREIGN_SPELLING.matcher(word).find();
  }

  /** Whether the lower-case word is English, for all that its letters and a dictionary tell. */
  boolean isEnglish(String word) {
    boolean foreign = !isSpelledAsSpanish(word);
    Pattern nativeEnding = foreign ? SPANISH_SUFFIX : SHARED_ENDING;
    if (word.chars().anyMatch(c -> c > 'z')
        || nativeEnding.matcher(word).find()
        || !judge.isEnglish(word)) {
      return false;
    }
    Familiarity familiarity = English.familiarity(word);
    boolean familiar = familiarity.compareTo(Familiarity.NAME) >= 0;
    if (!foreign) {
      return familiar && judge.logOdds(word) > STRONG_EVIDENCE;
    } else if (familiar || English.isCompound(word)) {
      return true;
    }
    return !OF_SPAIN.matcher(word).find()
        && (familiarity == Familiarity.RARE || judge.logOdds(word) > STRONG_EVIDENCE);
  }
}
