package marytts.voicebuilder.internal.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import marytts.language.common.utterance.PhoneSet;
import marytts.voicebuilder.internal.Quantiles;

/** Classes of phones so broad that loudness and spectral slope tell them apart in any language. */
enum Manner {
  SILENCE,
  VOWEL,
  VOICED_CONSONANT,
  HISS,
  CLOSURE;

  /** Silence lies in this lowest share of the range from the quietest frames to the loudest. */
  private static final double SILENT_RANGE = 0.22;

  private static final double EXTREME_SHARE = 0.05;

  /** About how much of running speech is hiss, is closure, and is not vowel. */
  private static final double HISS_SHARE = 0.12;

  private static final double CLOSURE_SHARE = 0.12;
  private static final double CONSONANT_SHARE = 0.42;

  static Manner of(String phone, PhoneSet phoneSet) {
    if (phoneSet.isSilent(phone)) {
      return SILENCE;
    } else if (phoneSet.isVowel(phone) || phoneSet.isGlide(phone)) {
      return VOWEL;
    } else if (phoneSet.isVoiced(phone)) {
      return VOICED_CONSONANT;
    }
    return phoneSet.feature(phone, "ctype").equals("s") ? CLOSURE : HISS;
  }

  /** A guess for each frame, from where it ranks among the others. */
  static List<Manner> guess(List<float[]> frames) {
    double quietest = quantile(frames, Manner::loudness, EXTREME_SHARE);
    double loudest = quantile(frames, Manner::loudness, 1 - EXTREME_SHARE);
    double silent = quietest + SILENT_RANGE * (loudest - quietest);
    List<float[]> speech = frames.stream().filter(frame -> loudness(frame) >= silent).toList();
    double hiss = quantile(speech, Manner::slope, HISS_SHARE);
    List<float[]> rest = speech.stream().filter(frame -> slope(frame) >= hiss).toList();
    double closure = quantile(rest, Manner::loudness, CLOSURE_SHARE);
    double consonant = quantile(rest, Manner::loudness, CONSONANT_SHARE);
    List<Manner> guesses = new ArrayList<>();
    for (float[] frame : frames) {
      if (loudness(frame) < silent) {
        guesses.add(SILENCE);
      } else if (slope(frame) < hiss) {
        guesses.add(HISS);
      } else if (loudness(frame) < closure) {
        guesses.add(CLOSURE);
      } else {
        guesses.add(loudness(frame) < consonant ? VOICED_CONSONANT : VOWEL);
      }
    }
    return guesses;
  }

  private static double loudness(float[] frame) {
    return frame[0];
  }

  /** High where the low frequencies are the stronger. */
  private static double slope(float[] frame) {
    return frame[1];
  }

  private static double quantile(
      List<float[]> frames, ToDoubleFunction<float[]> measure, double share) {
    return Quantiles.of(frames.stream().mapToDouble(measure), share);
  }
}
