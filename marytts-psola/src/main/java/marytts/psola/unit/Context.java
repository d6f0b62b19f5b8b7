package marytts.psola.unit;

import java.util.ArrayList;
import java.util.List;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Utterance;

/**
 * Where half a phone stands in its utterance.
 *
 * @param index counts the halves of the syllable from 0, so it is even for the first half of a
 *     phone
 * @param before the phone before the syllable, or {@link PhoneSet#SILENCE}
 * @param after the phone after the syllable, or {@link PhoneSet#SILENCE}
 * @param place the sum of the flags that hold for the syllable
 */
public record Context(Syllable syllable, int index, String before, String after, int place) {
  /** The syllable starts its word. */
  public static final int WORD_START = 1;

  /** The syllable ends its word. */
  public static final int WORD_END = 2;

  /** The syllable is in the first word of its phrase. */
  public static final int PHRASE_START = 4;

  /** The syllable is in the last word of its phrase. */
  public static final int PHRASE_END = 8;

  /** One context for each half of each phone, in order. Silences have none. */
  static List<Context> of(Utterance utterance) {
    List<Segment> segments = utterance.segments();
    List<Context> contexts = new ArrayList<>();
    int first = 0;
    for (Syllable syllable : utterance.syllables()) {
      while (segments.get(first).isSilent()) {
        first++;
      }
      int end = first + syllable.phones().size();
      Segment own = segments.get(first);
      int place =
          (segments.get(first - 1).word() != own.word() ? WORD_START : 0)
              + (segments.get(end).word() != own.word() ? WORD_END : 0)
              + (leavesPhraseWithWord(segments, first, -1) ? PHRASE_START : 0)
              + (leavesPhraseWithWord(segments, first, 1) ? PHRASE_END : 0);
      String before = phoneOrSilence(segments.get(first - 1));
      String after = phoneOrSilence(segments.get(end));
      for (int index = 0; index < 2 * syllable.phones().size(); index++) {
        contexts.add(new Context(syllable, index, before, after, place));
      }
      first = end;
    }
    return contexts;
  }

  private static boolean leavesPhraseWithWord(List<Segment> segments, int from, int step) {
    int outside = from;
    while (segments.get(outside).word() == segments.get(from).word()) {
      outside += step;
    }
    return segments.get(outside).phrase() != segments.get(from).phrase();
  }

  private static String phoneOrSilence(Segment segment) {
    return segment.isSilent() ? PhoneSet.SILENCE : segment.phone();
  }

  /** The phone of which this is a half. */
  public String phone() {
    return phoneAt(index / 2);
  }

  /** The phone that this half touches: the one before a first half, or after a second half. */
  public String nearPhone() {
    return phoneAt(index / 2 + (isFirstHalf() ? -1 : 1));
  }

  /** The phone beyond the other half. */
  public String farPhone() {
    return phoneAt(index / 2 + (isFirstHalf() ? 1 : -1));
  }

  /** Whether the phone starts with this half. */
  public boolean isFirstHalf() {
    return index % 2 == 0;
  }

  private String phoneAt(int position) {
    if (position < 0) {
      return before;
    }
    return position < syllable.phones().size() ? syllable.phones().get(position) : after;
  }
}
