package marytts.language.es.internal.normalise;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.normalise.Match;
import marytts.language.es.internal.lexicon.Letters;
import marytts.language.es.internal.lexicon.Tables;

/** A kind of word that tells what a number or a letter near it is. The words are in cues.tsv. */
enum Cue {
  LABEL,
  LETTER,
  CODE,
  TELEPHONE,
  LAW,
  DATE,
  TIME,
  DEGREES,
  SCORE,
  PAGE,
  ELECTRICITY;

  private static final int NEARBY_WORDS = 10;

  /** Loaded when a rule first asks. */
  private static final class Table {
    static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");
    static final Map<String, Set<String>> WORDS = new HashMap<>();

    static {
      for (LexiconTable.Row row : Tables.load("cues").rows()) {
        WORDS
            .computeIfAbsent(row.cell(0).toUpperCase(Locale.ROOT), kind -> new HashSet<>())
            .addAll(List.of(row.cell(1).split(" ")));
      }
    }
  }

  /** Whether the word just before the match is of this kind. */
  boolean precedes(Match match) {
    String word = match.before(1);
    return !word.endsWith(",") && !word.endsWith(";") && isIn(word);
  }

  /** Whether one of so many words before the match is of this kind. */
  boolean precedes(Match match, int words) {
    return isIn(match.before(words));
  }

  /** Whether a word of this kind stands near the match, on either side. */
  boolean isNear(Match match) {
    return precedes(match, NEARBY_WORDS) || isIn(match.after(NEARBY_WORDS));
  }

  /** Whether the lower-case text has a word of this kind, with or without its accents. */
  boolean isIn(String text) {
    Set<String> words = Table.WORDS.get(name());
    return Table.NO_LETTERS.splitAsStream(Letters.withoutAccents(text)).anyMatch(words::contains);
  }
}
