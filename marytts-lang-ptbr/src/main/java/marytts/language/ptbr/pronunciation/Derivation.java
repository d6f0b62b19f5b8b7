package marytts.language.ptbr.pronunciation;

import java.util.List;
import java.util.Optional;
import marytts.language.ptbr.lexicon.Vocabulary;

/**
 * A word made by a suffix that takes the stress but leaves the vowel of its base alone: {@code
 * certamente}, {@code pezinho}, {@code escolinha}.
 *
 * @param base the word that it was made from, with its accent
 * @param free whether the base keeps its last syllable, as it does before -mente and -zinho
 */
record Derivation(String base, String suffix, boolean free) {
  private static final List<String> FREE = List.of("mente", "zinho", "zinha", "zinhos", "zinhas");
  private static final List<String> BOUND = List.of("inho", "inha", "inhos", "inhas");
  private static final int SHORTEST_UNKNOWN_BASE = 5;

  /** How the word was made, if it has one of these suffixes and its base is plausible. */
  static Optional<Derivation> of(String word, Vocabulary vocabulary) {
    for (String suffix : FREE) {
      if (word.endsWith(suffix) && word.length() > suffix.length() + 1) {
        String stem = word.substring(0, word.length() - suffix.length());
        // alimente and experimente are verbs.
        boolean verb = suffix.equals("mente") && vocabulary.count(stem, "mentar", "mento") > 0;
        String base = accented(stem, vocabulary);
        if (!verb && (vocabulary.contains(base) || stem.length() >= SHORTEST_UNKNOWN_BASE)) {
          return Optional.of(new Derivation(base, suffix, true));
        }
      }
    }
    for (String suffix : BOUND) {
      if (word.endsWith(suffix) && word.length() > suffix.length() + 1) {
        return bound(word.substring(0, word.length() - suffix.length()), suffix, vocabulary);
      }
    }
    return Optional.empty();
  }

  private static Optional<Derivation> bound(String stem, String suffix, Vocabulary vocabulary) {
    String back = stem.replaceFirst("c$", "ç").replaceFirst("qu$", "c").replaceFirst("gu$", "g");
    String gender = suffix.substring("inh".length());
    for (String base : List.of(back + gender, back + gender.charAt(0), stem + "e", back + "a")) {
      if (vocabulary.contains(base)) {
        return Optional.of(new Derivation(base, suffix, false));
      }
    }
    return Optional.empty();
  }

  /** Restores the accent that the suffix took away, where it marked an open vowel. */
  private static String accented(String stem, Vocabulary vocabulary) {
    for (int i = stem.length() - 1; i >= 0; i--) {
      int vowel = "eoaiu".indexOf(stem.charAt(i));
      if (vowel >= 0) {
        String before = stem.substring(0, i) + "éóáíú".charAt(vowel);
        String after = stem.substring(i + 1);
        // pé and café are bases, but a long word or an a with a final accent is a verb form.
        boolean verb = after.isEmpty() && (vowel > 1 || i > 3 && vocabulary.contains(stem));
        if (!verb && vocabulary.count(before, after, after.replaceFirst("a$", "o")) > 0) {
          return before + after;
        }
      }
    }
    // Nearly all adjectives in -ico are stressed just before it.
    return stem.replaceFirst("e(?=[^aeioumn]+ica$)", "é").replaceFirst("o(?=[^aeioumn]+ica$)", "ó");
  }
}
