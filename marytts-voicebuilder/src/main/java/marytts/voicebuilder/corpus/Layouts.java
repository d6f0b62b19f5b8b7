package marytts.voicebuilder.corpus;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import marytts.language.common.internal.log.Log;
import marytts.language.common.io.TextFiles;
import marytts.voicebuilder.corpus.Problem.Kind;

/** Detects where a corpus keeps its transcripts, and reads them. */
final class Layouts {
  private static final Log LOG = Log.of(Layouts.class);

  /** Paths from the corpus's folder, in lower case, in the order in which they are tried. */
  private static final List<String> LIST_FILES =
      List.of(
          "metadata.csv",
          "metadata.tsv",
          "metadata.txt",
          "txt.done.data",
          "etc/txt.done.data",
          "validated.tsv");

  private static final Pattern TEXT_FOLDER_FILE = Pattern.compile("(text|txt)/.+\\.txt");
  private static final Pattern TEXT_ENDING = Pattern.compile("(?i)(\\.normalized)?\\.(txt|lab)$");
  private static final Pattern LIBRISPEECH_LIST = Pattern.compile(".*\\.trans\\.txt");
  private static final Pattern LIST_OF_A_PART = Pattern.compile(".*/metadata\\.(csv|tsv|txt)");
  private static final Pattern POSSIBLE_LIST =
      Pattern.compile("([^/]+/)?([^/]+\\.(csv|tsv|psv|txt|list|lst|data)|[^/.]+)");
  private static final Pattern FESTVOX_START = Pattern.compile("\\s*+(;.*\\s++)*+\\(");

  /** The times of phones, as aligners write them in files that are also called {@code .lab}. */
  private static final Pattern TIMED_LINE =
      Pattern.compile("(?m)^\\s*[\\d.]+\\s+[\\d.]+\\s+\\S+\\s*$");

  private final Path root;
  private final List<Path> files;
  private final AudioIndex audio;
  private final Charset encoding;
  private final String textColumn;
  private final Listing listing;

  private Layouts(Path root, Charset encoding, String textColumn) throws IOException {
    this.root = root;
    this.encoding = encoding;
    this.textColumn = textColumn;
    files = CorpusFiles.under(root);
    audio = new AudioIndex(root, files);
    listing = new Listing(audio);
  }

  /** Reads a corpus's folder, or the one list, text or recording in it that was named. */
  static Listing read(Path location, Charset encoding, String textColumn) throws IOException {
    Path given = location.toAbsolutePath().normalize();
    if (Files.isDirectory(location)) {
      return new Layouts(location, encoding, textColumn).readFolder();
    }
    Path folder = given.getParent();
    return new Layouts(folder.endsWith("etc") ? folder.getParent() : folder, encoding, textColumn)
        .readFile(given);
  }

  private Listing readFile(Path file) throws IOException {
    if (AudioIndex.isAudio(file)) {
      List<Path> texts =
          sidecars().stream()
              .filter(text -> stem(text).equalsIgnoreCase(AudioIndex.idOf(file)))
              .toList();
      if (texts.isEmpty()) {
        throw new IOException(
            file + " has no text beside it: that would be " + AudioIndex.idOf(file) + ".txt");
      }
      return readTexts(texts);
    }
    return sidecars().contains(file) ? readTexts(List.of(file)) : readLists(List.of(file));
  }

  private Listing readFolder() throws IOException {
    for (String name : LIST_FILES) {
      List<Path> list = matching(Pattern.compile(Pattern.quote(name)));
      if (!list.isEmpty()) {
        return readLists(list.subList(0, 1));
      }
    }
    List<Path> texts = matching(TEXT_FOLDER_FILE);
    if (!texts.isEmpty()) {
      return readTexts(texts);
    }
    for (Pattern kind : List.of(LIBRISPEECH_LIST, LIST_OF_A_PART)) {
      List<Path> lists = matching(kind);
      if (!lists.isEmpty()) {
        return readLists(lists);
      }
    }
    texts = sidecars();
    return texts.isEmpty() ? readTheOnlyList() : readTexts(texts);
  }

  private Listing readTheOnlyList() throws IOException {
    List<Path> possible = matching(POSSIBLE_LIST);
    List<Path> recordings = listing.unnamedAudio();
    List<Path> lists = possible.stream().filter(this::namesRecordings).toList();
    if (lists.size() > 1) {
      throw new IOException(
          root
              + " has several lists; give one of them in place of the folder: "
              + lists.stream().map(this::name).collect(Collectors.joining(", ")));
    } else if (lists.isEmpty() && possible.size() == 1 && recordings.size() == 1) {
      listing.explain(name(possible.get(0)) + " is the text of " + name(recordings.get(0)));
      listing.add(
          name(recordings.get(0)),
          TextFiles.read(possible.get(0), encoding),
          name(possible.get(0)),
          "");
      return listing;
    } else if (lists.isEmpty() && possible.size() != 1) {
      throw new IOException(
          root
              + " is not a corpus: it has no metadata.csv, txt.done.data or text/*.txt, no other list of its recordings, and no .txt or .lab beside them");
    }
    return readLists(lists.isEmpty() ? possible : lists);
  }

  private boolean namesRecordings(Path file) {
    try {
      Listing trial = new Listing(audio);
      readList(file, "2", trial);
      return trial.entries().stream().anyMatch(entry -> entry.audio().isPresent());
    } catch (IOException e) {
      LOG.debug("{} is no list", file, e);
      return false;
    }
  }

  private Listing readLists(List<Path> lists) throws IOException {
    for (Path list : lists) {
      readList(list, textColumn, listing);
    }
    return listing;
  }

  private void readList(Path file, String column, Listing into) throws IOException {
    String text = TextFiles.read(file, encoding);
    String name = name(file);
    into.startListIn(file.getParent().endsWith("etc") ? root : file.getParent());
    if (AudioIndex.fold(name).endsWith(".data") || FESTVOX_START.matcher(text).lookingAt()) {
      into.explain(name + ": Festvox prompts, each ( name \"text\" )");
      FestvoxPrompts.read(text, name, into);
    } else if (LIBRISPEECH_LIST.matcher(AudioIndex.fold(name)).matches()) {
      into.explain(
          name
              + ": a LibriSpeech transcript; the separator is the first space, and the text follows it");
      into.speakersAreNamedIn("the transcripts");
      for (Table.Row row : Table.pairs(text, " ").rows()) {
        // Left in capitals, short words would be spelt out as acronyms.
        String words =
            row.cell(1).codePoints().anyMatch(Character::isLowerCase)
                ? row.cell(1)
                : row.cell(1).toLowerCase(Locale.ROOT);
        into.add(
            row.cell(0),
            words,
            name + " line " + row.line(),
            row.cell(0).matches("\\d+-\\d+-\\d+") ? row.cell(0).split("-")[0] : "");
      }
    } else {
      MetadataTable.read(Table.of(text, into::hasAudio), name, column, into);
    }
  }

  /** The text files that are named like a recording, with {@code .txt} in preference. */
  private List<Path> sidecars() {
    Map<Path, Path> byStem = new LinkedHashMap<>();
    for (Path file : files) {
      if (TEXT_ENDING.matcher(file.toString()).find()
          && audio.has(stem(file))
          && !holdsTimes(file)) {
        byStem.put(file.resolveSibling(stem(file)), file);
      }
    }
    return List.copyOf(byStem.values());
  }

  private static boolean holdsTimes(Path file) {
    try {
      return AudioIndex.fold(file.toString()).endsWith(".lab")
          && TIMED_LINE.matcher(Files.readString(file, StandardCharsets.ISO_8859_1)).find();
    } catch (IOException e) {
      return false;
    }
  }

  private Listing readTexts(List<Path> texts) {
    listing.explain("Each recording's text is in a file of its own, such as " + name(texts.get(0)));
    for (Path file : texts) {
      String folder = audio.folderOf(file).replaceFirst("(?i)^(text|txt)/", "");
      listing.startListIn(file.getParent());
      try {
        listing.add(
            folder + stem(file), TextFiles.read(file, encoding), name(file), folder.split("/")[0]);
      } catch (IOException e) {
        listing.report(Kind.UNREADABLE, stem(file), e.getMessage());
      }
    }
    return listing;
  }

  private static String stem(Path text) {
    return TEXT_ENDING.matcher(text.getFileName().toString()).replaceFirst("");
  }

  private List<Path> matching(Pattern path) {
    return files.stream()
        .filter(file -> path.matcher(AudioIndex.fold(name(file))).matches())
        .toList();
  }

  private String name(Path file) {
    return root.relativize(file).toString().replace('\\', '/');
  }
}
