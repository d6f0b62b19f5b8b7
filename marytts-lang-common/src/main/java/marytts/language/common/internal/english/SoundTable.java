package marytts.language.common.internal.english;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import marytts.language.common.lexicon.LexiconTable;

/**
 * Says English words in another language's phones, by a table whose first fitting row wins.
 *
 * <p>A row has up to four cells:
 *
 * <ol>
 *   <li>one or more English phones: {@code AH} with any stress, {@code AH0 L}, {@code P|T|K};
 *   <li>what they become, parted by spaces, or {@code -} for nothing;
 *   <li>their context around {@code _}, as in {@code V _ #}. Here {@code V} is any vowel, {@code
 *       V1} one with the main stress, {@code VV} the consonant of <i>vine</i>, {@code C} any
 *       consonant, {@code #} the edge of the word and {@code .} that of a syllable;
 *   <li>a regular expression for the letters that spell them.
 * </ol>
 */
public final class SoundTable {
  /**
   * What one English syllable becomes. The result of a row that spans two goes with its vowel.
   *
   * @param stress 1 for the main stress, 2 for a secondary one, 0 for none
   */
  public record Adapted(List<String> phones, int stress) {
    /** Copies the phones. */
    public Adapted {
      phones = List.copyOf(phones);
    }
  }

  private final List<SoundRule> rules;

  /** Reads the table, which must have a row without conditions for every English phone. */
  public SoundTable(LexiconTable table) {
    rules = table.rows().stream().map(SoundRule::new).toList();
    Set<String> unread = new LinkedHashSet<>(Arpabet.SYMBOLS);
    rules.forEach(rule -> unread.removeAll(rule.alwaysReads()));
    if (!unread.isEmpty()) {
      throw new IllegalArgumentException("the table has no row without conditions for " + unread);
    }
  }

  /** The word as {@link English#pronounce} reads it, in the table's phones. */
  public List<Adapted> adapt(String word) {
    return adapt(English.pronounce(word));
  }

  /** One item for each syllable that keeps a phone. */
  public List<Adapted> adapt(List<EnglishSyllable> syllables) {
    SoundRule.Word word = new SoundRule.Word(new ArrayList<>(), new BitSet());
    List<List<String>> phones = new ArrayList<>();
    List<Integer> syllableOfSound = new ArrayList<>();
    word.syllableEdges().set(0);
    for (EnglishSyllable syllable : syllables) {
      word.sounds().addAll(syllable.sounds());
      word.syllableEdges().set(word.sounds().size());
      syllableOfSound.addAll(Collections.nCopies(syllable.sounds().size(), phones.size()));
      phones.add(new ArrayList<>());
    }
    for (int start = 0; start < word.sounds().size(); ) {
      SoundRule rule = ruleAt(word, start);
      int end = start + rule.length();
      int anchor =
          IntStream.range(start, end)
              .filter(i -> word.sounds().get(i).isVowel())
              .findFirst()
              .orElse(start);
      phones.get(syllableOfSound.get(anchor)).addAll(rule.result());
      start = end;
    }
    return IntStream.range(0, phones.size())
        .filter(i -> !phones.get(i).isEmpty())
        .mapToObj(i -> new Adapted(phones.get(i), syllables.get(i).stress()))
        .toList();
  }

  private SoundRule ruleAt(SoundRule.Word word, int start) {
    return rules.stream().filter(rule -> rule.appliesAt(word, start)).findFirst().orElseThrow();
  }
}
