package marytts.language.common.utterance;

import java.util.List;

/**
 * How the melody of a question or an exclamation departs from that of a statement, which is all
 * that most corpora teach. Each part is a line through points in the order of time, and is level
 * before the first and after the last. Either part may be empty.
 *
 * <p>The nucleus is the last stressed syllable under the tune. Where syllables have tones, or none
 * is stressed, it is the last syllable.
 *
 * @param ending replaces the statement's melody from the nucleus on, in semitones above the mean
 *     pitch of the utterance
 * @param shift is then added to the whole melody, in semitones
 */
public record Tune(List<Point> ending, List<Point> shift) {
  /** The places that a melody hangs on. */
  public enum Anchor {
    /** The start of the first syllable. */
    START,
    /** The end of the first stressed syllable, or the start of the nucleus if that is earlier. */
    FIRST_STRESS_END,
    NUCLEUS_START,
    NUCLEUS_MIDDLE,
    NUCLEUS_END,
    /** The end of the syllables after the nucleus. Without any, the point is left out. */
    TAIL_END,
    /** The end of the last voiced sound. */
    VOICE_END,
    /** The end of the last syllable. */
    END
  }

  /**
   * A pitch at a place.
   *
   * @param delay how long after the anchor, as a share of the nucleus up to the end of its voicing
   */
  public record Point(Anchor anchor, double delay, double semitones) {
    /** A pitch at the anchor itself. */
    public Point(Anchor anchor, double semitones) {
      this(anchor, 0, semitones);
    }
  }

  /** Copies the points. */
  public Tune {
    ending = List.copyOf(ending);
    shift = List.copyOf(shift);
  }

  /** A tune that only moves the statement's melody up or down, and so keeps the shape of tones. */
  public static Tune shifting(Point... shift) {
    return new Tune(List.of(), List.of(shift));
  }
}
