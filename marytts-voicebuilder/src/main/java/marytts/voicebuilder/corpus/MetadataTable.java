package marytts.voicebuilder.corpus;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import marytts.voicebuilder.corpus.DelimitedText.Row;
import marytts.voicebuilder.corpus.Problem.Kind;

/**
 * Reads {@code metadata.csv}: {@code id|text}, LJSpeech's {@code id|text|spoken text}, Piper's
 * {@code id|speaker|text}, or any columns under a header.
 */
final class MetadataTable {
  private static final Pattern NAME_HEADING =
      Pattern.compile(
          "(audio|wav|file|utt|utterance|clip)?[ _-]?(id|file|name|path|file[ _-]?(name|path))"
              + "|audio|wav|áudio|arquivo|nome|tệp|tên");
  private static final Pattern TEXT_HEADING =
      Pattern.compile(
          "((raw|normali[sz]ed)[ _-]?)?(text|transcript|transcription|sentence|prompt)"
              + "|normali[sz]ed|texto|frase|transcrição|câu|văn bản|nội dung");

  /** What a speaker's name or a duration looks like, and a sentence does not. */
  private static final Pattern LABEL = Pattern.compile("[\\p{L}\\p{N}_ .,-]{0,40}");

  private static final int HEADER_SEARCH_ROWS = 5;

  private final DelimitedText table;
  private final String fileName;
  private final Listing listing;

  private MetadataTable(String text, String fileName, Listing listing) {
    this.table = new DelimitedText(text);
    this.fileName = fileName;
    this.listing = listing;
  }

  static void read(String text, String fileName, Listing listing) {
    new MetadataTable(text, fileName, listing).readRows();
  }

  private void readRows() {
    List<Row> rows = table.rows().stream().filter(row -> !isRemark(row)).toList();
    for (int r = 0; r < Math.min(HEADER_SEARCH_ROWS, rows.size()); r++) {
      Row header = rows.get(r);
      List<Integer> names = columnsHeaded(NAME_HEADING, header);
      List<Integer> texts = columnsHeaded(TEXT_HEADING, header);
      if (!names.isEmpty() && !texts.isEmpty()) {
        List<Row> body =
            rows.stream().skip(r).filter(row -> !row.cells().equals(header.cells())).toList();
        add(body, header.cells().size(), names.get(0), texts);
        return;
      }
    }
    int width = width(rows);
    add(rows, width, 0, textColumns(rows, width));
  }

  private void add(List<Row> rows, int width, int nameColumn, List<Integer> textColumns) {
    for (Row row : rows) {
      String place = fileName + " line " + row.line();
      List<String> cells = row.cells();
      if (cells.size() > width
          && !(table.isPunctuation() && textColumns.equals(List.of(width - 1)))) {
        listing.report(Kind.BAD_ROW, place, cells.size() + " columns where others have " + width);
      } else if (cells.size() == 1 && cells.get(0).strip().contains(" ")) {
        listing.report(Kind.BAD_ROW, place, "no '" + table.separator() + "' after the name");
      } else {
        String text = "";
        for (int column : textColumns) {
          String candidate = column == width - 1 ? rest(row, column) : cell(row, column);
          text = candidate.isBlank() ? text : candidate;
        }
        listing.add(cell(row, nameColumn), text, place);
      }
    }
  }

  /** How many columns a table without a header has. */
  private int width(List<Row> rows) {
    List<Row> full = rows.stream().filter(row -> row.cells().size() > 1).toList();
    int width = 2;
    while (hasColumn(full, width)) {
      width++;
    }
    return width;
  }

  /** A comma or semicolon before a space is a transcript's own, and starts no column. */
  private boolean hasColumn(List<Row> rows, int column) {
    long count =
        rows.stream()
            .filter(row -> row.cells().size() > column)
            .filter(row -> !(table.isPunctuation() && row.cells().get(column).startsWith(" ")))
            .count();
    return count > 0 && 2 * count >= rows.size() + (table.isPunctuation() ? 1 : 0);
  }

  /** The one or two columns of sentences. Where a row fills both, the last is the spoken form. */
  private List<Integer> textColumns(List<Row> rows, int width) {
    List<Integer> columns =
        IntStream.range(1, width)
            .filter(column -> !holdsLabels(rows, column))
            .limit(2)
            .boxed()
            .toList();
    if (columns.isEmpty()) {
      return List.of(width - 1);
    }
    Set<String> speakers = values(rows, 1);
    if (!columns.contains(1) && speakers.size() > 1 && speakers.size() <= rows.size() / 2) {
      listing.report(
          Kind.SEVERAL_SPEAKERS, fileName, speakers.size() + " names in column 2; keep only one");
    }
    return columns;
  }

  private static boolean holdsLabels(List<Row> rows, int column) {
    Set<String> values = values(rows, column);
    long filled = rows.stream().filter(row -> !cell(row, column).isBlank()).count();
    return values.stream().allMatch(value -> value.matches("[\\d.,]+"))
        || values.size() <= filled / 2
            && values.stream().allMatch(value -> LABEL.matcher(value).matches());
  }

  private static Set<String> values(List<Row> rows, int column) {
    return rows.stream()
        .map(row -> Listing.tidy(cell(row, column)))
        .filter(value -> !value.isEmpty())
        .collect(Collectors.toSet());
  }

  private static List<Integer> columnsHeaded(Pattern heading, Row row) {
    return IntStream.range(0, row.cells().size())
        .filter(c -> heading.matcher(AudioIndex.fold(Listing.tidy(cell(row, c)))).matches())
        .boxed()
        .toList();
  }

  /** A comment, or the line with which Excel declares the separator. */
  private static boolean isRemark(Row row) {
    return cell(row, 0).startsWith("# ") || cell(row, 0).startsWith("sep=");
  }

  private static String cell(Row row, int column) {
    return column < row.cells().size() ? row.cells().get(column) : "";
  }

  /** The last column, put together again if it held the separator without quotes. */
  private String rest(Row row, int column) {
    return row.cells().stream()
        .skip(column)
        .collect(Collectors.joining(String.valueOf(table.separator())));
  }
}
