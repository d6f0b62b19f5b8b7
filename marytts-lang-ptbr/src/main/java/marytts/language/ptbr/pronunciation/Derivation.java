package marytts.language.ptbr.pronunciation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
  private static final int SHORTEST_UNKNOWN_BASE = 4;

  /** How the word was made, if it has one of these suffixes and its base is plausible. */
  static Optional<Derivation> of(String word, Vocabulary vocabulary) {
    for (String suffix : FREE) {
      if (word.endsWith(suffix) && word.length() > suffix.length() + 1) {
        String stem = word.substring(0, word.length() - suffix.length());
        Optional<String> base =
            suffix.equals("mente") ? adjective(stem, vocabulary) : noun(stem, vocabulary);
        if (base.isPresent()) {
          return Optional.of(new Derivation(base.get(), suffix, true));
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
    return Stream.of(back + gender, back + gender.charAt(0), stem + "e", back + "a")
        // A base with a plural is a noun, where the others may be verb forms.
        .filter(base -> vocabulary.count(base.replaceFirst("s$", ""), "", "s") == 2)
        .findFirst()
        .map(base -> new Derivation(base, suffix, false));
  }

  /** Semente is no adverb, and alimente is a verb. */
  private static Optional<String> adjective(String stem, Vocabulary vocabulary) {
    if (!stem.matches(".{3,}[aelmrsuz]") || vocabulary.count(stem, "mentar", "mentou") > 0) {
      return Optional.empty();
    }
    // These endings are stressed on the syllable before them, or on their own first.
    String accented =
        stem.replaceFirst("e(?=[^aeiou]+(ica|ima|ria)$|ria$)", "é")
            .replaceFirst("o(?=[^aeiou]+(ica|ida|ima|r?ia)$|ria$)", "ó")
            .replaceFirst("(?<=[ai]v)el$", "êl")
            .replaceFirst("e(?=[^aeiou](il|ua)$)", "é")
            .replaceFirst("es$", "ês");
    return Optional.of(accented);
  }

  /** Restores a final accent that the suffix took away: pé, café, robô. */
  private static Optional<String> noun(String stem, Vocabulary vocabulary) {
    String head = stem.substring(0, stem.length() - 1);
    String accents = stem.endsWith("e") ? "éê" : stem.endsWith("o") ? "óô" : "";
    for (char accent : accents.toCharArray()) {
      boolean plainIsNoun = stem.length() > SHORTEST_UNKNOWN_BASE && vocabulary.contains(stem);
      if (!plainIsNoun && vocabulary.count(head + accent, "", "s") == 2) {
        return Optional.of(head + accent);
      }
    }
    boolean known = stem.length() > 2 && vocabulary.contains(stem);
    return known || stem.length() > SHORTEST_UNKNOWN_BASE ? Optional.of(stem) : Optional.empty();
  }
}
