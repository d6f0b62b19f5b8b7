package marytts.language.es.internal.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.Optional;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.es.internal.lexicon.Letters;

/** The ways of writing two genders or two numbers at once: alumno/a, tod@s, día(s). */
final class BothGenders {
  private BothGenders() {}

  /** The rule, which looks further only at a word that one of these marks ends. */
  static ReadingRule rule() {
    ReadingRule rules =
        ReadingRule.startingWith(
            c -> true,
            of(
                "(?iu)(?<stem>\\p{L}+?)(?:os?|es)?(?:/-?(?<slash>as?)|\\((?<bracket>as?)\\))(?![\\p{L}\\d/.@]\\p{L}|\\p{L})",
                m -> m.group("stem").length() > 2 || m.text().matches("(?i)(?:l|un)(?:os)?\\W.*"),
                m ->
                    both(
                        m.text().split("[/(]")[0],
                        m.group("stem"),
                        m.group("slash") + m.group("bracket"))),
            of(
                "(?<stem>\\p{L}+)@(?<plural>s?)(?![\\p{L}\\d]|\\.\\p{L})",
                m ->
                    both(
                        m.group("stem") + "o" + m.group("plural"),
                        m.group("stem"),
                        "a" + m.group("plural"))),
            of("\\p{L}{2,}\\(e?s\\)", m -> Letters.fold(m.text()).replace(" ", "")));
    return (sentence, start) -> {
      int end = WordRules.endOfLetters(sentence, start);
      boolean marked = end < sentence.length() && "/(@".indexOf(sentence.charAt(end)) >= 0;
      return marked ? rules.read(sentence, start) : Optional.empty();
    };
  }

  private static String both(String masculine, String stem, String ending) {
    String link = ending.length() > 1 ? " y " : " o ";
    // Campeón/a: the feminine has one more syllable, and so no accent on the last of the stem.
    String feminineStem =
        stem.matches(".*[áéíó][ns]") && stem.equals(masculine)
            ? Letters.withoutAccents(stem)
            : stem;
    return Letters.fold(masculine + link + feminineStem + ending);
  }
}
