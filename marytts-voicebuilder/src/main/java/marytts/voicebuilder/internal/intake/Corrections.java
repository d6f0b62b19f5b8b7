package marytts.voicebuilder.internal.intake;

import static marytts.hsmm.model.Stream.STATES;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.language.common.io.TextFiles;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Phrase;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.alignment.Script;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.analysis.Features;
import marytts.voicebuilder.annotation.Interval;
import marytts.voicebuilder.corpus.Problem;
import marytts.voicebuilder.internal.labels.LabFolder;

/** Turns the label files that a person has corrected into alignments. */
final class Corrections {
  private static final Set<String> SILENCES = Set.of("", "_", PhoneSet.SILENCE, PhoneSet.PAUSE);
  private static final Pattern LINE =
      Pattern.compile("\\s*(\\d+(?:[.,]\\d*)?)\\s+\\d+(?:\\s+(\\S+))?\\s*");

  /** Labels that end further from the recording's end were made for other audio. */
  private static final double LENGTH_TOLERANCE_SECONDS = 0.1;

  private final PhoneSet phoneSet;
  private final FeatureStore store;
  private final List<LabFolder> folders;
  private final List<Problem> problems = new ArrayList<>();

  Corrections(PhoneSet phoneSet, FeatureStore store, List<LabFolder> folders) {
    this.phoneSet = phoneSet;
    this.store = store;
    this.folders = folders;
  }

  /** The alignment in the first corrected file of a recording that can be used. */
  Optional<Alignment> of(Script script) {
    for (LabFolder folder : folders) {
      String subject = script.recording().id();
      try {
        Optional<Path> file = folder.corrected(subject);
        if (file.isPresent()) {
          subject = file.get().toString();
          return Optional.of(align(script, parse(TextFiles.readLines(file.get()))));
        }
      } catch (IOException e) {
        problems.add(new Problem(Problem.Kind.BAD_LABELS, subject, e.getMessage()));
      }
    }
    return Optional.empty();
  }

  /** Why files could not be used. */
  List<Problem> problems() {
    return problems;
  }

  private List<Interval> parse(List<String> lines) throws IOException {
    List<Interval> intervals = new ArrayList<>();
    double start = 0;
    for (int i = lines.stream().map(String::strip).toList().indexOf("#") + 1;
        i < lines.size();
        i++) {
      Matcher line = LINE.matcher(lines.get(i));
      if (line.matches()) {
        double end = Double.parseDouble(line.group(1).replace(',', '.'));
        String label = Objects.requireNonNullElse(line.group(2), "");
        if (end < start) {
          throw new IOException(
              "the time in line " + (i + 1) + " is before that of the line above");
        } else if (!SILENCES.contains(label) && !phoneSet.contains(label)) {
          throw new IOException(
              "line " + (i + 1) + " has '" + label + "', which is no phone of the language");
        }
        intervals.add(new Interval(start, end, SILENCES.contains(label) ? "" : label));
        start = end;
      } else if (!lines.get(i).isBlank()) {
        throw new IOException("line " + (i + 1) + " is not an end time, a number and a phone");
      }
    }
    return intervals;
  }

  private Alignment align(Script script, List<Interval> intervals) throws IOException {
    List<Interval> phones =
        intervals.stream().filter(interval -> !interval.label().isEmpty()).toList();
    List<Segment> expected =
        script.utterance().segments().stream().filter(segment -> !segment.isSilent()).toList();
    if (phones.size() != expected.size()) {
      throw new IOException(
          "it has "
              + phones.size()
              + " phones where the text has "
              + expected.size()
              + "; add or drop phones in the text or the user lexicon");
    }
    Features take = store.get(script.recording());
    double frameSeconds = store.format().frameSeconds();
    if (phones.get(phones.size() - 1).endSeconds()
            > take.recordedFrames() * frameSeconds + LENGTH_TOLERANCE_SECONDS
        || take.frames() < STATES * (phones.size() + 2)) {
      throw new IOException("it is longer than the recording");
    }
    int[] starts = new int[phones.size()];
    int[] ends = new int[phones.size()];
    for (int i = 0; i < starts.length; i++) {
      if (i > 0
          && expected.get(i).word() == expected.get(i - 1).word()
          && phones.get(i).startSeconds() > phones.get(i - 1).endSeconds()) {
        throw new IOException(
            "it has a silence inside \""
                + script.utterance().words().get(expected.get(i).word()).text()
                + '"');
      }
      starts[i] = (int) Math.round(phones.get(i).startSeconds() / frameSeconds) - take.firstFrame();
      ends[i] = (int) Math.round(phones.get(i).endSeconds() / frameSeconds) - take.firstFrame();
    }
    makeRoomForStates(starts, ends, take.frames());
    Utterance said =
        withPhones(script.utterance(), phones.stream().map(Interval::label).iterator());
    return new Script(script.recording(), said).alignedAt(starts, ends, take.frames());
  }

  /** Each phone, and the silence at each end of the take, needs a frame for each of its states. */
  private static void makeRoomForStates(int[] starts, int[] ends, int frames) {
    for (int i = 0; i < starts.length; i++) {
      starts[i] = Math.max(starts[i], i == 0 ? STATES : ends[i - 1]);
      ends[i] = Math.max(ends[i], starts[i] + STATES);
    }
    for (int i = starts.length - 1; i >= 0; i--) {
      ends[i] = Math.min(ends[i], i == starts.length - 1 ? frames - STATES : starts[i + 1]);
      starts[i] = Math.min(starts[i], ends[i] - STATES);
    }
  }

  private static Utterance withPhones(Utterance utterance, Iterator<String> phones) {
    List<Phrase> phrases = new ArrayList<>();
    for (Phrase phrase : utterance.phrases()) {
      List<Word> words = new ArrayList<>();
      for (Word word : phrase.words()) {
        List<Syllable> syllables = new ArrayList<>();
        for (Syllable syllable : word.syllables()) {
          List<String> own = new ArrayList<>();
          syllable.phones().forEach(replaced -> own.add(phones.next()));
          syllables.add(new Syllable(own, syllable.stressed(), syllable.tone()));
        }
        words.add(word.withSyllables(syllables));
      }
      phrases.add(new Phrase(words, phrase.pauseAfter()));
    }
    return utterance.withPhrases(phrases);
  }
}
