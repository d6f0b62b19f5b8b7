package marytts.hsmm.generation;

import java.util.List;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Utterance;

/**
 * Turns the melody of a statement, which is all that most corpora teach, into that of a question or
 * an exclamation. Where syllables have tones, only the register moves, so the tones keep their
 * shapes. Elsewhere the melody hangs on the first and last stressed syllables.
 */
public final class Intonation {
  private static final double SEMITONE = Math.log(2) / 12;

  private final double[][] logF0;
  private final int speechStart;
  private final int firstStressEnd;
  private final int nucleusStart;
  private final int nucleusEnd;
  private final int speechEnd;

  /** A corner of a contour made of straight lines, which is level outside its corners. */
  private record Corner(double frame, double semitones) {}

  private Intonation(double[][] logF0, List<Syllable> syllables, Timeline timeline, boolean tonal) {
    this.logF0 = logF0;
    int last = syllables.size() - 1;
    int firstStress = 0;
    int nucleus = last;
    if (!tonal && syllables.stream().anyMatch(Syllable::stressed)) {
      while (!syllables.get(firstStress).stressed()) {
        firstStress++;
      }
      while (!syllables.get(nucleus).stressed()) {
        nucleus--;
      }
    }
    speechStart = timeline.syllableStart(0);
    firstStressEnd = timeline.syllableEnd(firstStress);
    nucleusStart = timeline.syllableStart(nucleus);
    nucleusEnd = timeline.syllableEnd(nucleus);
    speechEnd = timeline.syllableEnd(last);
  }

  /** Changes a track of log F0 in place. A statement stays as it is. */
  public static void shape(double[][] logF0, Utterance utterance, Timeline timeline) {
    if (utterance.type() == SentenceType.STATEMENT) {
      return;
    }
    List<Syllable> syllables = utterance.syllables();
    boolean tonal = syllables.stream().anyMatch(syllable -> syllable.tone() != Syllable.NO_TONE);
    Intonation melody = new Intonation(logF0, syllables, timeline, tonal);
    if (tonal) {
      melody.raiseRegister(utterance.type());
    } else if (utterance.type() == SentenceType.YES_NO_QUESTION) {
      melody.riseOnNucleus();
    } else if (utterance.type() == SentenceType.WH_QUESTION) {
      melody.startHighAndFall();
    } else {
      melody.exclaim();
    }
  }

  /** The lift grows up to the last syllable and is level within it. */
  private void raiseRegister(SentenceType type) {
    double finalLift = type == SentenceType.YES_NO_QUESTION ? 3.5 : 2;
    add(new Corner(speechStart, 1.5), new Corner(nucleusStart, finalLift));
  }

  /** The statement's final fall is replaced: low, a peak late in the nucleus, and then a fall. */
  private void riseOnNucleus() {
    double base = mean();
    int voicedEnd = nucleusEnd;
    while (voicedEnd > nucleusStart && logF0[voicedEnd - 1] == null) {
      voicedEnd--;
    }
    double length = voicedEnd - nucleusStart;
    Corner[] tune = {
      new Corner(nucleusStart + 0.25 * length, -1.5),
      new Corner(nucleusStart + 0.85 * length, 6),
      new Corner(speechEnd, speechEnd > nucleusEnd ? -1 : 6)
    };
    Corner[] share = {
      new Corner(nucleusStart - 0.4 * length, 0), new Corner(nucleusStart + 0.1 * length, 1)
    };
    for (int t = 0; t < logF0.length; t++) {
      if (logF0[t] != null) {
        logF0[t][0] += valueAt(share, t) * (base + SEMITONE * valueAt(tune, t) - logF0[t][0]);
      }
    }
    add(new Corner(speechStart, 1));
  }

  private void startHighAndFall() {
    add(
        new Corner(Math.min(firstStressEnd, nucleusStart), 5),
        new Corner(nucleusStart, 0.5),
        new Corner(nucleusEnd, -1));
  }

  private void exclaim() {
    add(
        new Corner(speechStart, 2),
        new Corner((nucleusStart + nucleusEnd) / 2.0, 4),
        new Corner(speechEnd, 0));
  }

  private void add(Corner... contour) {
    for (int t = 0; t < logF0.length; t++) {
      if (logF0[t] != null) {
        logF0[t][0] += SEMITONE * valueAt(contour, t);
      }
    }
  }

  private double mean() {
    double sum = 0;
    int count = 0;
    for (int t = 0; t < logF0.length; t++) {
      if (logF0[t] != null) {
        sum += logF0[t][0];
        count++;
      }
    }
    return sum / Math.max(1, count);
  }

  private static double valueAt(Corner[] contour, int frame) {
    Corner from = contour[0];
    for (Corner to : contour) {
      if (frame < to.frame) {
        double share = to == from ? 0 : (frame - from.frame) / (to.frame - from.frame);
        return from.semitones + share * (to.semitones - from.semitones);
      }
      from = to;
    }
    return from.semitones;
  }
}
