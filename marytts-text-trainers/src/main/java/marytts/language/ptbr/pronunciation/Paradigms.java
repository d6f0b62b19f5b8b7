package marytts.language.ptbr.pronunciation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.language.ptbr.lexicon.Vocabulary;

/**
 * The stressed vowels that inflection fixes. The references have few inflected forms, so these
 * supply the letter model with examples of them.
 */
final class Paradigms {
  private static final Pattern PRESENT =
      Pattern.compile("(.*[eo][^aeiou]+(?:(?<=[qg])u)?)(a|am|e|em|o)");
  private static final Pattern PAST = Pattern.compile("(.+)e(?:ram|rem|rmos|sse|ssem)");
  private static final Pattern ALWAYS_CLOSED = Pattern.compile(".*(ej|elh|fech|chegu?)");

  private Paradigms() {}

  /** Whether the stressed e or o is open, if that follows from the words whose vowel is known. */
  static Optional<Boolean> isOpen(String word, Map<String, Boolean> known, Vocabulary vocabulary) {
    if (word.matches(".{2,}os(os|as?)")) {
      return Optional.of(true);
    }
    // Number never changes the vowel, but for the listed plurals such as ovos; gender changes only
    // o.
    List<String> relatives = new ArrayList<>();
    relatives.add(word.replaceFirst("(?<=[aeo])s$", ""));
    relatives.add(word.replaceFirst("(?<=[rz])es$", ""));
    relatives.add(word.replaceFirst("(?<=[ae]|e[^aeiou]{1,3}o)$", "s"));
    String stem = word.replaceFirst("[ao]s?$", "");
    if (stem.matches(".*e[^aeiou]+") && vocabulary.conjugations(stem).isEmpty()) {
      relatives.addAll(List.of(stem + "o", stem + "a"));
    }
    return relatives.stream()
        .map(known::get)
        .filter(Objects::nonNull)
        .findFirst()
        .or(() -> asVerb(word, vocabulary));
  }

  private static Optional<Boolean> asVerb(String word, Vocabulary vocabulary) {
    Matcher past = PAST.matcher(word);
    Matcher present = PRESENT.matcher(word);
    boolean hasPresent = present.matches();
    String conjugation =
        hasPresent ? vocabulary.conjugations(present.group(1)).replaceAll("[aei]", "") : "";
    if (conjugation.isEmpty()
        && past.matches()
        && vocabulary.count(past.group(1), "er", "eu") == 2) {
      return Optional.of(false);
    } else if (conjugation.length() != 1) {
      return Optional.empty();
    }
    boolean front = present.group(2).startsWith("e");
    boolean mayBeNoun =
        present.group(2).matches("[ao]") && vocabulary.count(present.group(1), "os") > 0;
    if (mayBeNoun || conjugation.equals("I") && !front) {
      return Optional.empty();
    }
    return Optional.of(
        conjugation.equals("A") ? !ALWAYS_CLOSED.matcher(present.group(1)).matches() : front);
  }
}
