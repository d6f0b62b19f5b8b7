package marytts.hsmm.generation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marytts.hsmm.internal.signal.Polyline;
import marytts.hsmm.internal.signal.Polyline.Corner;
import marytts.language.common.Language;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Tune;
import marytts.language.common.utterance.TuneScope;
import marytts.language.common.utterance.Tunes;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;

/** Lays a language's tunes on the questions and exclamations of an utterance. */
public final class Intonation {
  private static final double SEMITONE = Math.log(2) / 12;

  /** A tune's ending takes over between these shares of the nucleus, counted from its start. */
  private static final double TAKEOVER_START = -0.4;

  private static final double TAKEOVER_END = 0.1;

  /** A tune fades into the words around it, so that the pitch does not jump where no pause is. */
  private static final int FADE_FRAMES = 12;

  private final double[][] logF0;
  private final int start;
  private final int firstStressEnd;
  private final int nucleusStart;
  private final int nucleusEnd;
  private final int end;

  /** How much of the tune each frame takes, from 0 to 1. */
  private final Polyline reach;

  private Intonation(double[][] logF0, Utterance utterance, TuneScope scope, Timeline timeline) {
    this.logF0 = logF0;
    List<Word> words = utterance.words();
    List<Syllable> syllables = utterance.syllables();
    int first = syllableCount(words.subList(0, scope.firstWord()));
    int last = syllableCount(words.subList(0, scope.endWord())) - 1;
    int firstStress = first;
    int nucleus = last;
    List<Syllable> own = syllables.subList(first, last + 1);
    if (!hasTones(own) && own.stream().anyMatch(Syllable::stressed)) {
      while (!syllables.get(firstStress).stressed()) {
        firstStress++;
      }
      while (!syllables.get(nucleus).stressed()) {
        nucleus--;
      }
    }
    start = timeline.syllableStart(first);
    firstStressEnd = timeline.syllableEnd(firstStress);
    nucleusStart = timeline.syllableStart(nucleus);
    nucleusEnd = timeline.syllableEnd(nucleus);
    end = timeline.syllableEnd(last);
    reach =
        new Polyline(
            List.of(
                new Corner(start - FADE_FRAMES, first == 0 ? 1 : 0),
                new Corner(start, 1),
                new Corner(end, 1),
                new Corner(end + FADE_FRAMES, last == syllables.size() - 1 ? 1 : 0)));
  }

  /** Changes a track of log F0 in place, with the tunes of a language that supplies none. */
  public static void shape(double[][] logF0, Utterance utterance, Timeline timeline) {
    boolean tonal = hasTones(utterance.syllables());
    shape(logF0, utterance, timeline, tonal ? Tunes.WITH_TONES : Tunes.WITHOUT_TONES, Set.of());
  }

  /**
   * Changes a track of log F0 in place, with the language's tunes. Statements stay as they are.
   *
   * @param learnt the kinds of sentence whose tune the voice has from its corpus, and keeps
   */
  public static void shape(
      double[][] logF0,
      Utterance utterance,
      Timeline timeline,
      Language language,
      Set<SentenceType> learnt) {
    shape(logF0, utterance, timeline, language.tunes(), learnt);
  }

  private static void shape(
      double[][] logF0,
      Utterance utterance,
      Timeline timeline,
      Map<SentenceType, Tune> tunes,
      Set<SentenceType> learnt) {
    if (utterance.scopes().isEmpty()) {
      return;
    }
    double meanLogF0 = mean(logF0);
    for (TuneScope scope : utterance.scopes()) {
      Tune tune = tunes.get(scope.type());
      if (tune != null && !learnt.contains(scope.type())) {
        Intonation melody = new Intonation(logF0, utterance, scope, timeline);
        melody.replaceEnding(melody.corners(tune.ending()), meanLogF0);
        melody.shift(melody.corners(tune.shift()));
      }
    }
  }

  private void replaceEnding(List<Corner> semitones, double meanLogF0) {
    if (semitones.isEmpty()) {
      return;
    }
    Polyline ending = new Polyline(semitones);
    Polyline takeover =
        new Polyline(
            List.of(
                new Corner(nucleusStart + TAKEOVER_START * voicedNucleusFrames(), 0),
                new Corner(nucleusStart + TAKEOVER_END * voicedNucleusFrames(), 1)));
    for (int t = 0; t < logF0.length; t++) {
      if (logF0[t] != null) {
        double change = meanLogF0 + SEMITONE * ending.at(t) - logF0[t][0];
        logF0[t][0] += reach.at(t) * takeover.at(t) * change;
      }
    }
  }

  private void shift(List<Corner> semitones) {
    if (semitones.isEmpty()) {
      return;
    }
    Polyline shift = new Polyline(semitones);
    for (int t = 0; t < logF0.length; t++) {
      if (logF0[t] != null) {
        logF0[t][0] += reach.at(t) * SEMITONE * shift.at(t);
      }
    }
  }

  private List<Corner> corners(List<Tune.Point> points) {
    List<Corner> corners = new ArrayList<>();
    for (Tune.Point point : points) {
      if (point.anchor() != Tune.Anchor.TAIL_END || end > nucleusEnd) {
        double frame = frameOf(point.anchor()) + point.delay() * voicedNucleusFrames();
        corners.add(new Corner(frame, point.semitones()));
      }
    }
    corners.sort(Comparator.comparingDouble(Corner::x));
    return corners;
  }

  private double frameOf(Tune.Anchor anchor) {
    return switch (anchor) {
      case START -> start;
      case FIRST_STRESS_END -> Math.min(firstStressEnd, nucleusStart);
      case NUCLEUS_START -> nucleusStart;
      case NUCLEUS_MIDDLE -> (nucleusStart + nucleusEnd) / 2.0;
      case NUCLEUS_END -> nucleusEnd;
      case VOICE_END -> voiceEndBefore(end);
      case TAIL_END, END -> end;
    };
  }

  private int voicedNucleusFrames() {
    return voiceEndBefore(nucleusEnd) - nucleusStart;
  }

  private int voiceEndBefore(int frame) {
    int voiceEnd = frame;
    while (voiceEnd > nucleusStart && logF0[voiceEnd - 1] == null) {
      voiceEnd--;
    }
    return voiceEnd;
  }

  private static double mean(double[][] logF0) {
    double sum = 0;
    int count = 0;
    for (double[] frame : logF0) {
      if (frame != null) {
        sum += frame[0];
        count++;
      }
    }
    return sum / Math.max(1, count);
  }

  private static boolean hasTones(List<Syllable> syllables) {
    return syllables.stream().anyMatch(syllable -> syllable.tone() != Syllable.NO_TONE);
  }

  private static int syllableCount(List<Word> words) {
    return words.stream().mapToInt(word -> word.syllables().size()).sum();
  }
}
