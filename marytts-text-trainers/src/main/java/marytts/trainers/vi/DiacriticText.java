package marytts.trainers.vi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import marytts.language.common.internal.wording.Capitals;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.tagger.Treebank;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.lexicon.Tables;
import marytts.trainers.Folders;

/** The text from which the model for diacritics is learnt, as lines of words in their own case. */
record DiacriticText(
    List<List<String>> sentences,
    List<List<String>> phrases,
    List<List<String>> dictionary,
    Map<String, Integer> subtitleCounts) {
  private static final Pattern PIECE =
      Pattern.compile("\\p{L}*\\d(?:[-.,:/]?[\\p{L}\\d])*|\\p{L}+|[-.,:;!?|()]");

  /**
   * Leaves out the treebank's dev part and the texts of the test recordings, which are for scoring,
   * and the other transcripts, whose licence would forbid commercial use of the model.
   */
  static DiacriticText read(Folders folders) throws IOException {
    Path data = folders.data("vi");
    Path speech = folders.shared().resolve("data/speech/vi");
    List<String> lines = new ArrayList<>(treebankSentences(data.resolve("vtb-train.conllu.gz")));
    lines.addAll(Files.readAllLines(data.resolve("sentences.txt")));
    lines.addAll(own("sentences.txt"));
    Set<String> unseen = new HashSet<>();
    transcripts(speech.resolve("test")).forEach(line -> unseen.add(letters(line)));
    lines.removeIf(line -> !unseen.add(letters(line)));

    List<String> phrases = new ArrayList<>();
    own("phrases.txt").forEach(line -> phrases.addAll(List.of(line.split(", "))));
    phrases.addAll(Tables.byForm("abbreviations").values());
    for (String table : List.of("word-kinds", "context")) {
      Tables.load(table)
          .rows()
          .forEach(row -> phrases.addAll(row.cells().subList(1, row.cells().size())));
    }

    Map<String, Integer> counts = new HashMap<>();
    for (String line : Files.readAllLines(data.resolve("syllable-frequencies.txt"))) {
      counts.merge(key(line.split(" ")[0]), Integer.valueOf(line.split(" ")[1]), Integer::sum);
    }
    List<String> headwords =
        Files.readAllLines(data.resolve("pronunciations.tsv")).stream()
            .map(line -> line.split("\t")[0])
            .toList();
    return new DiacriticText(split(lines), split(phrases), split(headwords), counts);
  }

  static List<String> treebankSentences(Path treebank) throws IOException {
    return Treebank.read(treebank).stream()
        .map(words -> words.stream().map(Treebank.Entry::form).collect(Collectors.joining(" ")))
        .map(text -> text.replaceAll("[A-Z]BKT", "("))
        .toList();
  }

  /** The same data with other sentences. */
  DiacriticText with(List<List<String>> others) {
    return new DiacriticText(others, phrases, dictionary, subtitleCounts);
  }

  /**
   * A word as the model lists it. The y of {@code kỹ} stays, as it is typed without its tone too.
   */
  static String key(String word) {
    String lower = Spelling.clean(word).toLowerCase(Locale.ROOT);
    String canonical = Spelling.canonical(lower);
    return Spelling.bare(canonical).equals(Spelling.bare(lower)) ? canonical : lower;
  }

  /** Whether a capital marks the word at this index as a name. */
  static boolean isName(List<String> line, int index) {
    return index > 0
        && !line.get(index - 1).equals(".")
        && Character.isUpperCase(line.get(index).charAt(0))
        && (line.get(index).length() == 1 || !Capitals.isAllCapitals(line.get(index)));
  }

  /** The words of each distinct line, with the model's markers for numbers and punctuation. */
  static List<List<String>> split(List<String> lines) {
    return lines.stream()
        .map(
            line ->
                PIECE.matcher(Spelling.clean(line)).results().map(p -> marked(p.group())).toList())
        .filter(words -> !words.isEmpty())
        .distinct()
        .toList();
  }

  private static String marked(String piece) {
    if (piece.chars().anyMatch(Character::isDigit)) {
      return "0";
    }
    return Character.isLetter(piece.charAt(0)) || piece.equals(",") ? piece : ".";
  }

  private static String letters(String line) {
    return Spelling.key(line).replaceAll("\\P{L}", "");
  }

  private static List<String> transcripts(Path corpus) throws IOException {
    return Files.readAllLines(corpus.resolve("metadata.csv")).stream()
        .map(line -> line.substring(line.indexOf('|') + 1))
        .toList();
  }

  private static List<String> own(String resource) {
    return LexiconTable.load(DiacriticText.class, resource).rows().stream()
        .map(row -> row.cell(0))
        .toList();
  }
}
