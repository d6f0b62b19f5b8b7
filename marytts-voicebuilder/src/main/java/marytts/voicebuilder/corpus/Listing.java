package marytts.voicebuilder.corpus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import marytts.voicebuilder.corpus.Problem.Kind;

/** Collects the transcripts of a corpus with their audio, and what is wrong with its lists. */
final class Listing {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\x{200B}]+");

  /** A longer text is a chapter, whose line ends help to find its sentences. */
  private static final int LONGEST_ONE_LINE_TEXT = 600;

  private final AudioIndex audio;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final List<String> explanations = new ArrayList<>();
  private final Map<String, String> placeByPath = new HashMap<>();
  private final Set<Path> named = new HashSet<>();
  private Path listFolder;
  private String speakerSource;

  /**
   * A transcript.
   *
   * @param path of its audio from the corpus's folder, without an ending; or else the name given
   * @param place where it was found, such as a line of a file
   * @param speaker empty if none is named
   */
  record Entry(String path, String text, Optional<Path> audio, String place, String speaker) {}

  Listing(AudioIndex audio) {
    this.audio = audio;
    listFolder = audio.root();
  }

  /** Has the names that follow looked for in a list's own folder first. */
  void startListIn(Path folder) {
    listFolder = folder;
  }

  boolean hasAudio(String name) {
    return audio.has(tidy(name));
  }

  /** Adds what was found at some place, unless it is unusable. */
  void add(String audioName, String text, String place, String speaker) {
    String name = tidy(audioName);
    String id = AudioIndex.idOf(name);
    if (id.isEmpty()) {
      report(Kind.BAD_ROW, place, "it names no recording");
      return;
    }
    List<Path> files = audio.find(name, listFolder, tidy(speaker));
    Optional<Path> file = files.stream().findFirst();
    file.ifPresent(named::add);
    String folder = file.map(audio::folderOf).orElse(AudioIndex.folderOf(name));
    String path = folder + id;
    String earlier = placeByPath.putIfAbsent(path, place);
    if (earlier != null) {
      report(Kind.DUPLICATE, place, id + " is already at " + earlier);
    } else if (tidy(text).isEmpty()) {
      report(Kind.MISSING_TEXT, id, "the transcript at " + place + " is empty");
    } else {
      if (files.size() > 1) {
        report(
            Kind.AMBIGUOUS_AUDIO,
            id,
            "both "
                + folder
                + " and "
                + audio.folderOf(files.get(1))
                + " have it, and the first is used; give the folder at "
                + place);
      }
      String kept =
          text.length() > LONGEST_ONE_LINE_TEXT
              ? text.strip().lines().map(Listing::tidy).collect(Collectors.joining("\n"))
              : tidy(text);
      entries.add(new Entry(path, kept, file, place, tidy(speaker)));
    }
  }

  void report(Kind kind, String subject, String detail) {
    problems.add(new Problem(kind, subject, detail));
  }

  /** Notes how a list was understood. */
  void explain(String line) {
    explanations.add(line);
  }

  /** Notes that the entries' speakers are certainly speakers, and not sessions or moods. */
  void speakersAreNamedIn(String source) {
    speakerSource = source;
  }

  Optional<String> speakerSource() {
    return Optional.ofNullable(speakerSource);
  }

  List<Entry> entries() {
    return entries;
  }

  List<Problem> problems() {
    return problems;
  }

  List<String> explanations() {
    return explanations;
  }

  /** The recordings that no row names. */
  List<Path> unnamedAudio() {
    return audio.besides(named);
  }

  /** The text on one line, with single spaces and none at its ends. */
  static String tidy(String text) {
    return SPACES.matcher(text).replaceAll(" ").strip();
  }
}
