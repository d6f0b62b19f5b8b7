package marytts.voicebuilder.corpus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import marytts.voicebuilder.corpus.Problem.Kind;

/** Collects the transcripts that a corpus lists, and what is wrong with the list. */
final class Listing {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\x{200B}]+");

  private final List<Entry> entries = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, String> placeById = new HashMap<>();

  /** A transcript, with the name that the list gave to its audio. That may hold folders. */
  record Entry(String audioName, Transcript transcript) {}

  /** Adds what was found at {@code place}, such as a line of a file, unless it is unusable. */
  void add(String audioName, String text, String place) {
    String id = AudioIndex.idOf(tidy(audioName));
    if (id.isEmpty()) {
      report(Kind.BAD_ROW, place, "it names no recording");
      return;
    }
    String earlier = placeById.putIfAbsent(id, place);
    if (earlier != null) {
      report(Kind.DUPLICATE, place, id + " is already at " + earlier);
    } else if (tidy(text).isEmpty()) {
      report(Kind.MISSING_TEXT, id, "the transcript at " + place + " is empty");
    } else {
      entries.add(new Entry(tidy(audioName), new Transcript(id, tidy(text))));
    }
  }

  void report(Kind kind, String subject, String detail) {
    problems.add(new Problem(kind, subject, detail));
  }

  List<Entry> entries() {
    return entries;
  }

  List<Problem> problems() {
    return problems;
  }

  /** The text on one line, with single spaces and none at its ends. */
  static String tidy(String text) {
    return SPACES.matcher(text).replaceAll(" ").strip();
  }
}
