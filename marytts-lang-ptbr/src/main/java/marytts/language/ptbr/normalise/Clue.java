package marytts.language.ptbr.normalise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import marytts.language.common.internal.accents.Accents;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.normalise.Match;
import marytts.language.ptbr.lexicon.Tables;

/** The kinds of word in clues.tsv, which tell what a figure near them is. */
enum Clue {
  /** Temperatures and angles. */
  DEGREES,
  /** What stands just before an ordinal. */
  RANK,
  /** A place in a race or a ranking. */
  PLACE,
  /** What stands just before a date. */
  DATE,
  /** Things that have a date. */
  EVENT,
  /** Parts of a whole. */
  SHARE,
  /** Pages and the like, from one to another. */
  SPAN,
  /** One of a numbered series. */
  POSITION,
  /** Marks out of a maximum. */
  GRADE,
  /** Laws and other things that have a number and a year. */
  ACT,
  /** Sizes and rooms, whose slash is only a slash. */
  SIZE_LABEL,
  /** Blood pressure. */
  PRESSURE,
  /** Books that are cited by chapter and verse. */
  SCRIPTURE,
  /** Lengths of time in minutes and seconds. */
  DURATION,
  /** Words that are a length of time only right before one. */
  LAP,
  /** What stands just before a time of day. */
  CLOCK,
  /** Scales and mixtures. */
  RATIO,
  /** Things that are so much by so much. */
  SHAPE,
  /** Scores. */
  SPORT,
  /** Screens, with their inches and 4K. */
  SCREEN,
  /** Mobile networks. */
  NETWORK,
  /** Products whose names end in a digit and a letter. */
  MODEL,
  /** Things that are rated in amperes. */
  CURRENT,
  /** What stands before a price. */
  PRICE,
  /** Labels of numbers that are read digit by digit. */
  CODE,
  /** Labels of such numbers that may also stand before an amount. */
  LONG_CODE,
  /** Labels of telephone numbers that have other uses too. */
  CONTACT,
  /** What may stand between a label and its number. */
  FILLER,
  /** What announces a letter, as in "vitamina A". */
  LETTER,
  /** What announces a number that counts nothing. */
  LABEL;

  private static final int WORDS_AROUND = 10;
  private static final int MOST_FILLERS = 5;

  /** Loaded when the first clue is looked for. */
  private static final class Words {
    static final Pattern GAP = Pattern.compile("[^\\p{L}\\d°§]+");
    static final Map<Clue, Set<String>> BY_CLUE = new HashMap<>();

    static {
      for (LexiconTable.Row row : Tables.load("clues").rows()) {
        BY_CLUE.put(valueOf(row.cell(0)), Set.copyOf(of(row.cell(1))));
      }
    }

    static List<String> of(String text) {
      return GAP.splitAsStream(Accents.strip(text)).filter(word -> !word.isEmpty()).toList();
    }
  }

  /** Whether the lower-case text has a word of this kind. */
  boolean isIn(String text) {
    return Words.of(text).stream().anyMatch(this::covers);
  }

  /** Whether one stands among so many words before the match. */
  boolean precedes(Match match, int words) {
    List<String> before = Words.of(match.before(words + 1));
    return before.subList(Math.max(0, before.size() - words), before.size()).stream()
        .anyMatch(this::covers);
  }

  /** Whether one stands among so many words after the match. */
  boolean follows(Match match, int words) {
    return isIn(match.after(words));
  }

  /** Whether one stands in the same part of the sentence. */
  boolean isNear(Match match) {
    return precedes(match, WORDS_AROUND) || follows(match, WORDS_AROUND);
  }

  /** Whether one stands before the match with only fillers between: "o código de acesso é". */
  boolean labels(Match match) {
    List<String> before = Words.of(match.before(MOST_FILLERS + 1));
    for (int i = before.size() - 1; i >= 0; i--) {
      if (covers(before.get(i)) || !FILLER.covers(before.get(i))) {
        return covers(before.get(i));
      }
    }
    return false;
  }

  private boolean covers(String word) {
    Set<String> words = Words.BY_CLUE.get(this);
    return words.contains(word)
        || word.length() > 3
            && word.endsWith("s")
            && words.contains(word.substring(0, word.length() - 1));
  }
}
