package marytts.voicebuilder.corpus;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import marytts.voicebuilder.corpus.Listing.Entry;
import marytts.voicebuilder.corpus.Problem.Kind;

/** The speakers that a corpus names, those with most recordings first. */
final class Speakers {
  private static final int NAMED_IN_MESSAGES = 5;

  /** Common Voice's names have 128 characters, of which a few tell them apart. */
  private static final int SHOWN_CHARS = 16;

  private final List<Entry> entries;
  private final List<Map.Entry<String, Long>> counts;

  Speakers(List<Entry> entries) {
    this.entries = entries;
    counts =
        entries.stream()
            .map(Entry::speaker)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .toList();
  }

  /** A warning, if there is more than one. */
  Optional<Problem> problem(String source) {
    return counts.size() < 2
        ? Optional.empty()
        : Optional.of(
            new Problem(
                Kind.SEVERAL_SPEAKERS,
                source,
                "it names "
                    + this
                    + ", and a voice of them all is blurred; choose one, as in --speaker "
                    + quoted(counts.get(0).getKey())));
  }

  /** The entries of the speaker with this name, or else of the only one whose name starts so. */
  List<Entry> of(String wanted) throws IOException {
    if (counts.isEmpty()) {
      throw new IOException("the corpus names no speakers, so --speaker cannot choose one");
    }
    String start = AudioIndex.fold(wanted);
    Set<String> fitting =
        counts.stream()
            .map(count -> AudioIndex.fold(count.getKey()))
            .filter(name -> name.startsWith(start))
            .collect(Collectors.toSet());
    if (fitting.size() != 1 && !fitting.contains(start)) {
      throw new IOException(
          "'" + wanted + "' is not one speaker of the corpus, which names " + this);
    }
    String chosen = fitting.contains(start) ? start : fitting.iterator().next();
    return entries.stream()
        .filter(entry -> AudioIndex.fold(entry.speaker()).equals(chosen))
        .toList();
  }

  private String quoted(String name) {
    String start = name.substring(0, Math.min(SHOWN_CHARS, name.length()));
    boolean unique = counts.stream().filter(count -> count.getKey().startsWith(start)).count() == 1;
    String shown = unique && name.length() > 2 * SHOWN_CHARS ? start : name;
    return shown.contains(" ") ? '"' + shown + '"' : shown;
  }

  @Override
  public String toString() {
    return counts.size()
        + " speakers: "
        + counts.stream()
            .limit(NAMED_IN_MESSAGES)
            .map(count -> quoted(count.getKey()) + " (" + count.getValue() + ")")
            .collect(Collectors.joining(", "))
        + (counts.size() > NAMED_IN_MESSAGES ? " and others" : "");
  }
}
