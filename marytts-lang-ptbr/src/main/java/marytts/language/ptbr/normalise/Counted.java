package marytts.language.ptbr.normalise;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.language.common.normalise.Match;
import marytts.language.ptbr.grammar.Agreement;
import marytts.language.ptbr.grammar.Gender;

/** Looks past a number for what it counts. */
final class Counted {
  private static final int LOOK_AHEAD_WORDS = 5;

  /** The noun may follow a second number, or "mil": de 1 a 2 horas, 200 mil pessoas. */
  private static final Pattern NOUN =
      Pattern.compile(
          "(?<range>(?:(?:a|e|ou|até|em cada|de cada|a cada|em|das) )?\\d+ )?(?<thousand>mil )?(?<words>\\p{L}[\\p{L}-]*(?:"
              + " \\p{L}+)?)");

  private Counted() {}

  /** The gender of the noun after a cardinal, if a noun of the right number follows. */
  static Optional<Gender> byCardinal(Match match, boolean one) {
    Matcher noun = NOUN.matcher(match.after(LOOK_AHEAD_WORDS));
    // A second number is part of the count only after a word or a dash that links the two.
    if (!noun.lookingAt() || match.next() == ' ' && match.after(1).matches("\\d+")) {
      return Optional.empty();
    }
    List<String> words = List.of(noun.group("words").split(" "));
    boolean plural = words.get(0).split("-")[0].endsWith("s");
    boolean direct = noun.group("range") == null && noun.group("thousand") == null;
    if (!direct && Unit.MEASURES.containsKey(words.get(0))) {
      return Optional.of(Unit.MEASURES.get(words.get(0)).gender());
    }
    return plural != (one && direct) ? Agreement.ofNoun(words) : Optional.empty();
  }

  /** The gender of the noun that comes next, if one does. */
  static Optional<Gender> next(Match match) {
    Matcher noun = NOUN.matcher(match.after(2));
    return noun.lookingAt()
        ? Agreement.ofNoun(List.of(noun.group("words").split(" ")))
        : Optional.empty();
  }
}
