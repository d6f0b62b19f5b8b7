package marytts.language.es.internal.pronunciation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Word;

/**
 * What happens where two words of a phrase meet: consonants {@linkplain Assimilation assimilate},
 * two like sounds become one, and an unstressed i or u before a vowel becomes a semi-vowel.
 *
 * <p>Every phone stays in its own word, so word times remain exact. The part of a shared syllable
 * that lies in the other word is therefore a syllable without a vowel: {@code mi amigo} is {@code m
 * j} and {@code a - m I - G o}.
 */
public final class Joins {
  private static final Map<String, String> SEMI_VOWELS = Map.of("i", "j", "u", "w");

  /** The phones of a word by syllable, open to change at both ends. */
  private static final class Edges {
    private final List<List<String>> syllables = new ArrayList<>();

    Edges(Word word) {
      for (Syllable syllable : word.syllables()) {
        // Markup and the user lexicon may show stress by the mark or by the vowel alone.
        Syllable agreed = syllable.stressed() ? Phones.withStress(syllable, true) : syllable;
        syllables.add(new ArrayList<>(agreed.phones()));
      }
    }

    List<String> head() {
      return syllables.get(0);
    }

    List<String> tail() {
      return syllables.get(syllables.size() - 1);
    }

    String first() {
      return head().get(0);
    }

    String last() {
      return tail().get(tail().size() - 1);
    }

    void setFirst(String phone) {
      head().set(0, phone);
    }

    void setLast(String phone) {
      tail().set(tail().size() - 1, phone);
    }

    boolean isOnePhone() {
      return syllables.size() == 1 && head().size() == 1;
    }

    List<Syllable> toSyllables() {
      return syllables.stream().filter(each -> !each.isEmpty()).map(Phones::syllable).toList();
    }
  }

  private Joins() {}

  /** The words of one phrase as they are said together. */
  public static List<Word> apply(List<Word> phrase) {
    List<Edges> edges = phrase.stream().map(Edges::new).toList();
    // From the right, so that a word of one phone is still whole when its left side is joined.
    for (int i = edges.size() - 1; i > 0; i--) {
      meet(edges.get(i - 1), edges.get(i));
    }
    List<Word> joined = new ArrayList<>(phrase.size());
    for (int i = 0; i < phrase.size(); i++) {
      joined.add(phrase.get(i).withSyllables(edges.get(i).toSyllables()));
    }
    return joined;
  }

  private static void meet(Edges left, Edges right) {
    String last = left.last();
    String first = right.first();
    if (!Phones.isVowel(last) || !Phones.isVowel(first)) {
      left.setLast(Assimilation.before(last, first));
      right.setFirst(Assimilation.after(last, first));
    }
    if (left.last().equals(right.first())) {
      merge(left, right);
    } else if (Phones.isVowel(first) && !last.equalsIgnoreCase(first)) {
      left.setLast(SEMI_VOWELS.getOrDefault(last, last));
    }
  }

  /** Two like sounds become one. A stressed vowel is never lost, and neither is a whole word. */
  private static void merge(Edges left, Edges right) {
    if (Phones.isStressedVowel(left.last())) {
      return;
    } else if (left.tail().size() > 1) {
      left.tail().remove(left.tail().size() - 1);
    } else if (!right.isOnePhone()) {
      right.head().remove(0);
    }
  }
}
