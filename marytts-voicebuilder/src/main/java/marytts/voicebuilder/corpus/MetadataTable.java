package marytts.voicebuilder.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marytts.voicebuilder.corpus.Problem.Kind;
import marytts.voicebuilder.corpus.Table.Row;

/** Finds the columns of a list that hold the names, the texts and the speakers, and reads them. */
final class MetadataTable {
  private static final Pattern NAME_HEADING =
      Pattern.compile(
          "(audio|wav|file|utt|utterance|clip)?[ _-]?(id|file|name|path|file[ _-]?(name|path))"
              + "|audio|wav|áudio|arquivo|ficheiro|nome|archivo|fichero|nombre|tệp|tên");
  private static final Pattern TEXT_HEADING =
      Pattern.compile(
          "((raw|normali[sz]ed)[ _-]?)?(text|transcript|transcription|sentence|prompt)"
              + "|normali[sz]ed|texto|frase|transcrição|transcripción|oración|câu|văn bản|nội dung");
  private static final Pattern SPEAKER_HEADING =
      Pattern.compile(
          "(speaker|spk|client|reader|voice)([ _-]?(id|name))?|falante|locutora?|hablante|voz|người (nói|đọc)");

  private static final int HEADER_SEARCH_ROWS = 5;

  /** Beside a column of sentences, one with so few words a cell holds remarks. */
  private static final double REMARK_WORDS = 3;

  private static final double SENTENCE_RATIO = 1.5;

  private final Table table;
  private final List<String> headings;
  private final String fileName;
  private final int width;

  private MetadataTable(Table table, List<String> headings, String fileName) {
    this.table = table;
    this.headings = headings.stream().map(cell -> AudioIndex.fold(Listing.tidy(cell))).toList();
    this.fileName = fileName;
    width = headings.isEmpty() ? table.width() : headings.size();
  }

  /** Reads a table, whose text column the user may have named by its number or its heading. */
  static void read(Table table, String fileName, String textColumn, Listing listing)
      throws IOException {
    for (Row header : table.rows().subList(0, Math.min(HEADER_SEARCH_ROWS, table.rows().size()))) {
      List<Row> body =
          table.rows().stream()
              .filter(row -> row.line() > header.line() && !row.cells().equals(header.cells()))
              .toList();
      MetadataTable headed =
          new MetadataTable(new Table(table.separator(), body), header.cells(), fileName);
      boolean namesText =
          textColumn != null && headed.headings.contains(AudioIndex.fold(textColumn));
      if (namesText
          || !headed.headed(NAME_HEADING).isEmpty() && !headed.headed(TEXT_HEADING).isEmpty()) {
        headed.readRows(textColumn, listing);
        return;
      }
    }
    new MetadataTable(table, List.of(), fileName).readRows(textColumn, listing);
  }

  private void readRows(String textColumn, Listing listing) throws IOException {
    int name = nameColumn(listing);
    List<Integer> texts = textColumn == null ? textColumns(name) : List.of(named(textColumn));
    Optional<Column> speakers =
        Stream.concat(
                headed(SPEAKER_HEADING).stream(),
                columns().filter(c -> headings.isEmpty() && c.holdsNames()))
            .filter(column -> column.index() != name && !texts.contains(column.index()))
            .findFirst();
    // Labels after the text are as often moods or remarks.
    speakers
        .filter(column -> !headings.isEmpty() || column.index() < texts.get(0))
        .ifPresent(column -> listing.speakersAreNamedIn(fileName));
    listing.explain(explanation(name, texts));
    for (Row row : table.rows()) {
      String place = fileName + " line " + row.line();
      List<String> cells = row.cells();
      if (cells.size() > width && !(table.isPunctuation() && texts.equals(List.of(width - 1)))) {
        listing.report(Kind.BAD_ROW, place, cells.size() + " columns where others have " + width);
      } else if (cells.size() == 1 && cells.get(0).strip().contains(" ")) {
        listing.report(Kind.BAD_ROW, place, "no '" + table.separator() + "' after the name");
      } else {
        String text = "";
        for (int column : texts) {
          String candidate = column == width - 1 ? rest(row, column) : row.cell(column);
          text = candidate.isBlank() ? text : candidate;
        }
        listing.add(
            row.cell(name),
            text,
            place,
            speakers.map(column -> row.cell(column.index())).orElse(""));
      }
    }
  }

  private String explanation(int name, List<Integer> texts) {
    String text =
        title(texts.get(texts.size() - 1))
            + (texts.size() > 1 ? ", or in " + title(texts.get(0)) + " where that is empty" : "");
    String swapped =
        headings.isEmpty() && name > texts.get(0)
            ? " (the columns are swapped: the name usually comes first)"
            : "";
    return fileName
        + ": the separator is "
        + table.separatorName()
        + ", the name is in "
        + title(name)
        + " and the text in "
        + text
        + swapped;
  }

  private String title(int column) {
    return "column " + (column + 1) + (headings.isEmpty() ? "" : " (" + headings.get(column) + ")");
  }

  /** The column that names most recordings. Where there are none, the first that is no sentence. */
  private int nameColumn(Listing listing) {
    List<Column> candidates = Stream.concat(headed(NAME_HEADING).stream(), columns()).toList();
    long most =
        candidates.stream()
            .mapToLong(c -> table.names(c.index(), listing::hasAudio))
            .max()
            .orElse(0);
    return candidates.stream()
        .filter(
            c ->
                most > 0
                    ? table.names(c.index(), listing::hasAudio) == most
                    : c.wordsACell() > 0 && c.wordsACell() <= REMARK_WORDS)
        .map(Column::index)
        .findFirst()
        .orElse(0);
  }

  /** The one or two columns of sentences. Where a row fills both, the last is the spoken form. */
  private List<Integer> textColumns(int name) throws IOException {
    List<Column> others = columns().filter(column -> column.index() != name).toList();
    List<Column> spelt = others.stream().filter(column -> !column.holdsPhones()).toList();
    List<Column> candidates = headed(TEXT_HEADING).stream().filter(spelt::contains).toList();
    if (candidates.isEmpty()) {
      candidates = spelt.stream().filter(column -> !column.holdsLabels()).toList();
    }
    if (candidates.isEmpty()) {
      if (spelt.size() < others.size()) {
        throw new IOException(
            fileName
                + " has phonetic transcriptions, and no column of ordinary text; if one of its columns is that, name it with --text-column");
      }
      Column last = others.get(others.size() - 1);
      if (last.holdsNames()) {
        throw new IOException(
            fileName
                + " has no column of text: "
                + title(last.index())
                + " only repeats labels such as \""
                + last.first()
                + "\"; if they are the text, name it with --text-column");
      }
      return List.of(last.index());
    }
    return sentencesAmong(candidates);
  }

  private List<Integer> sentencesAmong(List<Column> candidates) throws IOException {
    double longest = candidates.stream().mapToDouble(Column::wordsACell).max().orElseThrow();
    Column first = candidates.get(0);
    Column written =
        candidates.size() > 1 && candidates.get(1).spellsOut(first)
            ? first
            : candidates.stream()
                .filter(column -> !holdsRemarks(column, longest))
                .findFirst()
                .orElse(first);
    List<Integer> texts = new ArrayList<>(List.of(written.index()));
    for (Column other : candidates.subList(candidates.indexOf(written) + 1, candidates.size())) {
      if (other.spellsOut(written)) {
        texts.add(other.index());
      } else if (!holdsRemarks(other, longest)) {
        throw new IOException(
            String.format(
                Locale.ROOT,
                "%s: the text could be in %s, \"%s\", or in %s, \"%s\"; choose with --text-column, or head its column 'text'",
                fileName,
                title(written.index()),
                written.first(),
                title(other.index()),
                other.first()));
      }
    }
    return texts.subList(0, Math.min(2, texts.size()));
  }

  private static boolean holdsRemarks(Column column, double longestWords) {
    return column.wordsACell() <= Math.min(REMARK_WORDS, longestWords / SENTENCE_RATIO);
  }

  private int named(String textColumn) throws IOException {
    int column =
        textColumn.matches("\\d{1,4}")
            ? Integer.parseInt(textColumn) - 1
            : headings.indexOf(AudioIndex.fold(textColumn));
    if (column < 0 || column >= width) {
      throw new IOException(
          fileName
              + " has no column "
              + textColumn
              + "; it has "
              + columns().map(c -> title(c.index())).collect(Collectors.joining(", ")));
    }
    return column;
  }

  private Stream<Column> columns() {
    return IntStream.range(0, width).mapToObj(index -> Column.of(table, index));
  }

  private List<Column> headed(Pattern heading) {
    return IntStream.range(0, headings.size())
        .filter(c -> heading.matcher(headings.get(c)).matches())
        .mapToObj(c -> Column.of(table, c))
        .toList();
  }

  /** The last column, put together again if it held the separator without quotes. */
  private String rest(Row row, int column) {
    return row.cells().stream().skip(column).collect(Collectors.joining(table.separator()));
  }
}
