package marytts.language.es.internal.grammar;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marytts.language.es.internal.lexicon.Letters;

/** The words that ask. Only their written accent tells them from relatives and conjunctions. */
public final class QuestionWords {
  /** "Porqué" is the "por qué" that is typed as one word. */
  private static final Map<String, String> BY_BARE_SPELLING =
      Stream.of(
              "qué porqué quién quiénes cuál cuáles cuánto cuánta cuántos cuántas cuán cómo dónde adónde cuándo"
                  .split(" "))
          .collect(Collectors.toMap(Letters::withoutAccents, word -> word));

  private QuestionWords() {}

  /** Whether the lower-case word is one of them, with its accent. */
  public static boolean contains(String word) {
    return BY_BARE_SPELLING.containsValue(word);
  }

  /** The question word that this lower-case spelling would be with an accent. */
  public static Optional<String> accented(String bare) {
    return Optional.ofNullable(BY_BARE_SPELLING.get(bare));
  }
}
