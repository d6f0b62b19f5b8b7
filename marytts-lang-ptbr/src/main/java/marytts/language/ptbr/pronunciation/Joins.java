package marytts.language.ptbr.pronunciation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Word;

/**
 * What happens to words inside a phrase. A final s or r adapts to the next sound, as in {@code os
 * amigos} and {@code por exemplo}, and light words of one syllable lose their stress.
 *
 * <p>Every phone stays in its own word, so word times remain exact.
 */
public final class Joins {
  private static final Set<String> LIGHT_VERBS =
      Set.of("é", "são", "foi", "sou", "ser", "tem", "têm", "ter", "há", "vai", "vão", "vou");
  private static final List<Syllable> STRESSED_QUE =
      List.of(new Syllable(List.of("k", "e"), true, Syllable.NO_TONE));

  private Joins() {}

  /** The words of one phrase as they are said together. */
  public static List<Word> apply(List<Word> phrase) {
    List<Word> joined = new ArrayList<>(phrase.size());
    for (int i = 0; i + 1 < phrase.size(); i++) {
      Word word = phrase.get(i);
      List<Syllable> syllables = new ArrayList<>(word.syllables());
      adaptEnd(syllables, phrase.get(i + 1).syllables());
      if (syllables.size() == 1 && isLight(word)) {
        syllables.set(0, new Syllable(syllables.get(0).phones(), false, Syllable.NO_TONE));
      }
      joined.add(word.withSyllables(syllables));
    }
    if (!phrase.isEmpty()) {
      Word last = phrase.get(phrase.size() - 1);
      // Writers often leave the accent off the "quê" that ends a phrase.
      boolean que =
          last.text().equals("que") && last.wordClass().equals("pro") && phrase.size() > 1;
      joined.add(que ? last.withSyllables(STRESSED_QUE) : last);
    }
    return joined;
  }

  /** Adds the next part of a compound to the syllables before it. */
  static void append(List<Syllable> syllables, List<Syllable> next) {
    if (!syllables.isEmpty()) {
      adaptEnd(syllables, next);
    }
    syllables.addAll(next);
  }

  private static boolean isLight(Word word) {
    return word.content()
        ? word.wordClass().equals("ver") && LIGHT_VERBS.contains(word.text())
        : !word.wordClass().equals("int");
  }

  private static void adaptEnd(List<Syllable> syllables, List<Syllable> next) {
    Syllable last = syllables.get(syllables.size() - 1);
    int end = last.phones().size() - 1;
    String following = next.get(0).phones().get(0);
    if (Phones.VOICELESS.contains(following)) {
      return;
    }
    boolean vowel = Phones.VOWELS.contains(following) || Phones.SEMI_VOWELS.contains(following);
    List<String> phones = new ArrayList<>(last.phones());
    switch (phones.get(end)) {
      case "s" -> phones.set(end, "z");
      case "X" -> phones.set(end, vowel ? "r" : "R");
      default -> {
        return;
      }
    }
    syllables.set(syllables.size() - 1, new Syllable(phones, last.stressed(), last.tone()));
  }
}
