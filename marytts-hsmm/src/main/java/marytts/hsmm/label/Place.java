package marytts.hsmm.label;

import java.util.function.ToIntFunction;
import marytts.language.common.utterance.Segment;

/** One segment of an utterance, from which factors look around. */
record Place(Outline outline, int index) {
  /** What {@link #unit} gives where there is no such unit. */
  static final int NONE = -1;

  /** The levels above the phone. */
  enum Level {
    SYLLABLE(Segment::syllable, outline -> outline.syllables.size()),
    WORD(Segment::word, outline -> outline.words.size()),
    PHRASE(Segment::phrase, outline -> outline.phrases.size());

    private final ToIntFunction<Segment> unitOf;
    private final ToIntFunction<Outline> size;

    Level(ToIntFunction<Segment> unitOf, ToIntFunction<Outline> size) {
      this.unitOf = unitOf;
      this.size = size;
    }
  }

  Segment segment() {
    return outline.segments.get(index);
  }

  /** The previous (-1), current (0) or next (1) unit. A pause has neighbours but no unit. */
  int unit(Level level, int offset) {
    if (segment().isSilent()) {
      boolean inside = index + offset >= 0 && index + offset < outline.segments.size();
      return inside ? level.unitOf.applyAsInt(outline.segments.get(index + offset)) : NONE;
    }
    int unit = level.unitOf.applyAsInt(segment()) + offset;
    return unit < level.size.applyAsInt(outline) ? unit : NONE;
  }
}
