package marytts.language.vi.internal.grammar;

import java.util.HashMap;
import java.util.Map;
import marytts.language.common.lexicon.LexiconTable.Row;
import marytts.language.common.text.Token;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.lexicon.Tables;
import marytts.language.vi.internal.pronunciation.SyllableParser;

/** Sorts words into the kinds of {@code word-kinds.tsv}, which stand in for the lost capitals. */
public final class WordKinds {
  private static final Map<String, String> KINDS = new HashMap<>();

  static {
    for (Row row : Tables.load("word-kinds").rows()) {
      for (String word : row.cells().subList(1, row.cells().size())) {
        KINDS.merge(Spelling.canonical(word), row.cell(0), (first, second) -> first + "+" + second);
      }
    }
  }

  private WordKinds() {}

  /** The kinds that list a word, or "". */
  public static String listed(String word) {
    return KINDS.getOrDefault(word, "");
  }

  /** The listed kinds of a syllable or, without any, what its letters tell. */
  static String of(String syllable) {
    String kind = KINDS.get(syllable);
    if (kind != null) {
      return kind;
    }
    if (syllable.isEmpty() || Token.isPunctuation(syllable)) {
      return "mark";
    }
    return SyllableParser.isSyllable(syllable) ? "other" : "foreign";
  }
}
