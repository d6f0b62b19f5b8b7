package marytts.voicebuilder.corpus;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One column of a table, and what its cells look like. */
record Column(int index, List<String> cells) {
  /** What a speaker's name or a duration looks like, and a sentence does not. */
  private static final Pattern LABEL = Pattern.compile("[\\p{L}\\p{N}_ .,-]{0,40}");

  private static final Pattern IPA_LETTER =
      Pattern.compile("[\\u0250-\\u02af\\u02b0\\u02c8\\u02cc\\u02d0\\u02e5-\\u02e9θβðŋ]");
  private static final Pattern SPACED_PHONES = Pattern.compile("(?:\\S{1,3} ){5,}+\\S{1,3}");
  private static final Pattern WHOLE_WORD = Pattern.compile("\\p{L}{3,}");
  private static final double LETTERS_A_PHONE = 1.6;

  static Column of(Table table, int index) {
    return new Column(
        index, table.rows().stream().map(row -> Listing.tidy(row.cell(index))).toList());
  }

  private List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  String first() {
    return filled().stream().findFirst().orElse("");
  }

  /** Numbers, or a few short values that come again and again. */
  boolean holdsLabels() {
    return filled().stream().allMatch(cell -> cell.matches("[\\d.,]+"))
        || repeats() && filled().stream().allMatch(cell -> LABEL.matcher(cell).matches());
  }

  /** Labels that could be speakers, as durations and row numbers could not. */
  boolean holdsNames() {
    return repeats() && holdsLabels() && !first().matches("\\d+[.,]\\d+|");
  }

  private boolean repeats() {
    return new HashSet<>(filled()).size() <= filled().size() / 2;
  }

  /** IPA, or the symbols of some phone set with spaces between them. */
  boolean holdsPhones() {
    long phonetic =
        filled().stream()
            .filter(cell -> IPA_LETTER.matcher(cell).find() || isSpacedPhones(cell))
            .count();
    return 2 * phonetic > filled().size();
  }

  private static boolean isSpacedPhones(String cell) {
    return SPACED_PHONES.matcher(cell).matches()
        && cell.length() < (1 + LETTERS_A_PHONE) * cell.split(" ").length;
  }

  double wordsACell() {
    return filled().stream().mapToInt(cell -> cell.split(" ").length).average().orElse(0);
  }

  /** Whether this is the other column with its numbers and abbreviations written out. */
  boolean spellsOut(Column written) {
    int keptWords = 0;
    int extraChars = 0;
    for (int row = 0; row < cells.size(); row++) {
      if (!cells.get(row).isEmpty()) {
        Set<String> spoken = words(cells.get(row));
        keptWords +=
            words(written.cells.get(row)).stream()
                .mapToInt(word -> spoken.contains(word) ? 1 : -1)
                .sum();
        extraChars += cells.get(row).length() - written.cells.get(row).length() * 3 / 4;
      }
    }
    return keptWords >= 0 && extraChars >= 0;
  }

  private static Set<String> words(String cell) {
    return WHOLE_WORD
        .matcher(AudioIndex.fold(cell))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }
}
