package marytts.language.ptbr.pronunciation;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import marytts.language.common.internal.letters.LetterTable;
import marytts.language.common.internal.letters.Syllabifier;
import marytts.language.common.utterance.Syllable;
import marytts.language.ptbr.lexicon.Tables;

/** Turns a {@linkplain Marking marked spelling} into phones by the rows of letter-rules.tsv. */
final class LetterRules {
  private static final Map<Character, String> CLASSES =
      Map.of(
          'K',
          "(?!V|h|[mn])",
          'V',
          "[aeiouéóãõyw]",
          'C',
          "[bcdfgjklmnpqrstvxz]",
          'D',
          "[bdgjlmnrvz]",
          '#',
          "(?:-|$)");
  private static final Set<String> LIQUIDS = Set.of("r", "l");
  private static final Set<String> BEFORE_LIQUID = Set.of("p", "b", "t", "d", "k", "g", "f", "v");
  private static final Syllabifier SYLLABIFIER =
      new Syllabifier(
          Phones.VOWELS,
          Phones.SEMI_VOWELS,
          (first, second) -> BEFORE_LIQUID.contains(first) && LIQUIDS.contains(second),
          true);

  private final LetterTable table = new LetterTable(Tables.load("letter-rules"), CLASSES);

  /** The syllables of a marked spelling that has at least one vowel. */
  List<Syllable> apply(String marked) {
    LetterTable.Sounds sounds =
        table.read(marked.toLowerCase(Locale.ROOT), Marking.stressIndex(marked));
    return SYLLABIFIER.split(sounds.phones(), sounds.stressedPhone());
  }
}
