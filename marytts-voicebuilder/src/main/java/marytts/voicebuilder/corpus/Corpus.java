package marytts.voicebuilder.corpus;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import marytts.voicebuilder.corpus.Problem.Kind;

/**
 * Transcripts paired with their audio files. Opening one reads no audio: see {@link CorpusCheck}.
 */
public final class Corpus {
  private final List<Transcript> transcripts = new ArrayList<>();
  private final List<Recording> recordings = new ArrayList<>();
  private final List<Problem> problems;

  private Corpus(Listing listing, AudioIndex audio) {
    problems = new ArrayList<>(listing.problems());
    Set<String> mentioned = new HashSet<>();
    problems.forEach(problem -> mentioned.add(AudioIndex.fold(problem.subject())));
    for (Listing.Entry entry : listing.entries()) {
      Transcript transcript = entry.transcript();
      transcripts.add(transcript);
      mentioned.add(AudioIndex.fold(transcript.id()));
      Optional<Path> file = audio.find(entry.audioName());
      if (file.isPresent()) {
        recordings.add(new Recording(transcript.id(), transcript.text(), file.get()));
      } else {
        problems.add(
            new Problem(Kind.MISSING_AUDIO, transcript.id(), "no WAV or FLAC file has this name"));
      }
    }
    for (String id : audio.ids()) {
      if (!mentioned.contains(AudioIndex.fold(id))) {
        problems.add(new Problem(Kind.MISSING_TEXT, id, "no transcript names this recording"));
      }
    }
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
    if (!Files.exists(location)) {
      throw new IOException("the corpus " + location + " does not exist");
    }
    Listing listing = Layouts.read(location, encoding);
    if (listing.entries().isEmpty()) {
      throw new IOException(
          "no usable transcript in "
              + location
              + listing.problems().stream().findFirst().map(first -> "; " + first).orElse(""));
    }
    return new Corpus(listing, new AudioIndex(Layouts.root(location)));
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
