package marytts.language.ptbr.pronunciation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.ptbr.lexicon.Tables;

/** The stems of stem-rules.tsv, whose sounds are the same in every word that has them. */
final class Stems {
  private final List<LexiconTable.Row> rows = Tables.load("stem-rules").rows();
  private final Map<String, Pattern> patterns = new ConcurrentHashMap<>();

  /** The word with its listed stems respelled. */
  String respell(String word) {
    String spelling = word;
    for (LexiconTable.Row row : rows) {
      if (word.contains(row.cell(0))) {
        spelling =
            patterns
                .computeIfAbsent(row.cell(1), Pattern::compile)
                .matcher(spelling)
                .replaceFirst(row.cell(2));
      }
    }
    return spelling;
  }
}
