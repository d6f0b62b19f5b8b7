package marytts.language.common.utterance;

import static marytts.language.common.utterance.Tune.Anchor.END;
import static marytts.language.common.utterance.Tune.Anchor.FIRST_STRESS_END;
import static marytts.language.common.utterance.Tune.Anchor.NUCLEUS_END;
import static marytts.language.common.utterance.Tune.Anchor.NUCLEUS_MIDDLE;
import static marytts.language.common.utterance.Tune.Anchor.NUCLEUS_START;
import static marytts.language.common.utterance.Tune.Anchor.START;
import static marytts.language.common.utterance.Tune.Anchor.VOICE_END;

import java.util.List;
import java.util.Map;
import marytts.language.common.utterance.Tune.Point;

/** Tunes that many languages have, for a language to choose from. */
public final class Tunes {
  /** Low on the nucleus, and then rising for as long as there is voice. */
  public static final Tune FINAL_RISE =
      new Tune(
          List.of(new Point(NUCLEUS_START, 0.35, -2), new Point(VOICE_END, 7)),
          List.of(new Point(START, 1)));

  /** High up to the first stress, and falling from there through the nucleus. */
  public static final Tune HIGH_THEN_FALLING =
      Tune.shifting(
          new Point(FIRST_STRESS_END, 5),
          new Point(NUCLEUS_START, 0.5),
          new Point(NUCLEUS_END, -1));

  /** Raised throughout, and most of all on the nucleus. */
  public static final Tune RAISED_PEAK =
      Tune.shifting(new Point(START, 2), new Point(NUCLEUS_MIDDLE, 4), new Point(END, 0));

  /** The commonest choice among languages without tones. */
  public static final Map<SentenceType, Tune> WITHOUT_TONES =
      Map.of(
          SentenceType.YES_NO_QUESTION, FINAL_RISE,
          SentenceType.WH_QUESTION, HIGH_THEN_FALLING,
          SentenceType.EXCLAMATION, RAISED_PEAK);

  /** Only the register moves, and it is level within the last syllable, so tones stay distinct. */
  public static final Map<SentenceType, Tune> WITH_TONES =
      Map.of(
          SentenceType.YES_NO_QUESTION, risingRegister(3.5),
          SentenceType.WH_QUESTION, risingRegister(2),
          SentenceType.EXCLAMATION, risingRegister(2));

  private Tunes() {}

  private static Tune risingRegister(double finalSemitones) {
    return Tune.shifting(new Point(START, 1.5), new Point(NUCLEUS_START, finalSemitones));
  }
}
