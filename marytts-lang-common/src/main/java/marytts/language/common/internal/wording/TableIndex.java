package marytts.language.common.internal.wording;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import marytts.language.common.lexicon.LexiconTable;

/** Look-ups in tables that list several words in one cell, parted by spaces. */
public final class TableIndex {
  private TableIndex() {}

  /** The group of each word, from rows of a group's name and its words. */
  public static Map<String, String> groups(LexiconTable table) {
    return byWord(table, 1, row -> row.cell(0));
  }

  /** The value of each row by every word in one of its columns. Refuses a repeated word. */
  public static <T> Map<String, T> byWord(
      LexiconTable table, int column, Function<LexiconTable.Row, T> value) {
    Map<String, T> index = new HashMap<>();
    for (LexiconTable.Row row : table.rows()) {
      T found = value.apply(row);
      for (String word : row.cell(column).split(" ")) {
        if (index.put(word, found) != null) {
          throw row.error("'" + word + "' is listed twice");
        }
      }
    }
    return index;
  }

  /** A regular expression for any of these texts, the longest first. */
  public static String anyOf(Collection<String> texts) {
    return texts.stream()
        .sorted(Comparator.comparing(String::length).reversed())
        .map(Pattern::quote)
        .collect(Collectors.joining("|", "(?:", ")"));
  }
}
