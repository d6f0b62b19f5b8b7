package marytts.voicebuilder.corpus;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import marytts.voicebuilder.corpus.Problem.Kind;

/**
 * Transcripts paired with their audio files. Opening one reads no audio: see {@link CorpusCheck}.
 */
public final class Corpus {
  private static final int SHOWN_CHARS = 120;

  private final List<Transcript> transcripts = new ArrayList<>();
  private final List<Recording> recordings = new ArrayList<>();
  private final List<Problem> problems;

  private final Map<String, String> placeById = new HashMap<>();
  private final List<String> explanation = new ArrayList<>();

  private Corpus(Listing listing, String speaker) throws IOException {
    problems = new ArrayList<>(listing.problems());
    Speakers speakers = new Speakers(listing.entries());
    if (speaker == null) {
      listing
          .speakerSource()
          .flatMap(speakers::problem)
          .ifPresent(problem -> problems.add(0, problem));
    }
    Map<String, Long> namesakes =
        listing.entries().stream()
            .collect(
                Collectors.groupingBy(
                    entry -> AudioIndex.idOf(entry.path()), Collectors.counting()));
    for (Listing.Entry entry : speaker == null ? listing.entries() : speakers.of(speaker)) {
      String name = entry.path().substring(entry.path().lastIndexOf('/') + 1);
      add(
          namesakes.get(AudioIndex.idOf(entry.path())) > 1 ? withFolders(entry.path()) : name,
          entry);
    }
    Set<String> reported =
        problems.stream()
            .map(problem -> AudioIndex.fold(problem.subject()))
            .collect(Collectors.toSet());
    for (Path file : listing.unnamedAudio()) {
      if (!reported.contains(AudioIndex.fold(AudioIndex.idOf(file)))) {
        problems.add(
            new Problem(
                Kind.MISSING_TEXT, AudioIndex.idOf(file), "no transcript names this recording"));
      }
    }
    explain(listing.explanations());
  }

  /** A name such as {@code monday-001}, which is safe as a file name. */
  private static String withFolders(String path) {
    return Arrays.stream(path.split("/"))
        .filter(part -> !AudioIndex.isUsual(part) && !part.matches("\\.*|.:"))
        .collect(Collectors.joining("-"));
  }

  private void add(String name, Listing.Entry entry) {
    String id = name;
    for (int copy = 2; placeById.putIfAbsent(id, entry.place()) != null; copy++) {
      id = name + "-" + copy;
    }
    transcripts.add(new Transcript(id, entry.text()));
    if (entry.audio().isPresent()) {
      recordings.add(new Recording(id, entry.text(), entry.audio().get()));
    } else {
      problems.add(new Problem(Kind.MISSING_AUDIO, id, "no audio file has this name"));
    }
  }

  private void explain(List<String> lists) {
    explanation.add(
        lists.get(0)
            + (lists.size() > 1 ? "; " + (lists.size() - 1) + " more lists were read" : ""));
    Transcript first = transcripts.get(0);
    String text = Listing.tidy(first.text());
    explanation.add(
        "First row: "
            + first.id()
            + " says \""
            + (text.length() > SHOWN_CHARS ? text.substring(0, SHOWN_CHARS) + "..." : text)
            + '"');
  }

  /** Opens the corpus in a folder, and detects its layout and its encoding. */
  public static Corpus open(Path folder) throws IOException {
    return open(folder, null);
  }

  /**
   * Opens a corpus.
   *
   * @param location its folder, or the file in it that lists the transcripts
   * @param encoding of the transcripts, or null to detect it
   * @throws IOException if there is not one usable transcript
   */
  public static Corpus open(Path location, Charset encoding) throws IOException {
    return open(location, encoding, null, null);
  }

  /**
   * Opens a corpus, with the choices that its user made.
   *
   * @param speaker the name, or its start, of the only speaker to keep; or null for all
   * @param textColumn the number or heading of the column with the texts, or null to detect it
   */
  public static Corpus open(Path location, Charset encoding, String speaker, String textColumn)
      throws IOException {
    if (!Files.exists(location)) {
      throw new IOException("the corpus " + location + " does not exist");
    }
    Listing listing = Layouts.read(location, encoding, textColumn);
    if (listing.entries().isEmpty()) {
      throw new IOException(
          "no usable transcript in "
              + location
              + listing.problems().stream().findFirst().map(first -> "; " + first).orElse(""));
    }
    return new Corpus(listing, speaker);
  }

  /** How the list was understood: its separator, its columns and its first row. */
  public List<String> explanation() {
    return List.copyOf(explanation);
  }

  /** Where a transcript stands, such as {@code metadata.csv line 21}. */
  public Optional<String> placeOf(String id) {
    return Optional.ofNullable(placeById.get(id));
  }

  /** Every transcript in the order of the list, whether or not it has audio. */
  public List<Transcript> transcripts() {
    return List.copyOf(transcripts);
  }

  /** The transcripts that have an audio file, in the order of the list. */
  public List<Recording> recordings() {
    return List.copyOf(recordings);
  }

  /** Rows that could not be read, transcripts without audio, and audio without a transcript. */
  public List<Problem> problems() {
    return List.copyOf(problems);
  }
}
