package marytts.language.es.internal.pronunciation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import marytts.language.common.utterance.Syllable;

/** Finds the stressed syllable from the spelling, which in Spanish always shows it. */
final class Stress {
  static final String ADVERB_ENDING = "mente";

  /** A vowel, alone or with n or s. A y counts as a consonant after a vowel: virrey, but ferry. */
  private static final Pattern PENULTIMATE = Pattern.compile("(?:[aeiou][ns]?|[^aeiou]ys?)$");

  /** The feminine or only form of an adjective, before -mente. */
  private static final Pattern ADVERB =
      Pattern.compile(
          "(?:.{2,}[aeiouáéíóú].*[aelnrsz]|.*[aeiouáéíóú].+[aelrz]|fiel|cruel|vil)mente");

  /** Forms of verbs in -mentar, and adjectives, that only look like adverbs. */
  private static final Pattern NO_ADVERB =
      Pattern.compile(
          "(?:regla|parla|orna|funda|jura|sacra|medica|imple|comple|suple|incre|decre|excre|vehe"
              + "|incle|ator|escar|apar|condi|sedi|pavi)mente");

  private Stress() {}

  /** Whether the word is an adverb in -mente, which keeps the stress of its adjective too. */
  static boolean isAdverb(String word) {
    return word.endsWith(ADVERB_ENDING)
        && ADVERB.matcher(word).matches()
        && !NO_ADVERB.matcher(word).matches();
  }

  /** Stresses the last syllable or the one before it, unless a written accent has stressed one. */
  static List<Syllable> place(List<Syllable> syllables, String spelling) {
    if (syllables.stream().anyMatch(Syllable::stressed)) {
      return syllables;
    }
    int fromEnd = PENULTIMATE.matcher(spelling).find() ? 2 : 1;
    int index = Math.max(0, syllables.size() - fromEnd);
    List<Syllable> stressed = new ArrayList<>(syllables);
    stressed.set(index, Phones.withStress(syllables.get(index), true));
    return stressed;
  }
}
