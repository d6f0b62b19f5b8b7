package marytts.hsmm.label;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Segment;

/** The phones of an utterance in a row, each looked up once, and the pairs that they form. */
final class PhoneChain {
  /** What a phone forms with the one after it, as in section 3.4.2 of the paper. */
  enum Pair {
    FALLING,
    RISING,
    HIATUS,
    FINAL,
    NONE
  }

  /** A phone's index among the values of a factor, and its class. */
  record Phone(int value, boolean vowel, boolean glide, boolean silent) {}

  private static final Phone OUTSIDE = new Phone(Factor.ABSENT, false, false, false);

  private final Phone[] phones;

  PhoneChain(List<Segment> segments, Map<String, Phone> known) {
    phones = new Phone[segments.size()];
    for (int i = 0; i < phones.length; i++) {
      phones[i] = known.get(segments.get(i).phone());
      if (phones[i] == null) {
        throw new IllegalArgumentException("unknown phone '" + segments.get(i).phone() + "'");
      }
    }
  }

  /** The phones of a set by their names. */
  static Map<String, Phone> describe(PhoneSet set) {
    Map<String, Phone> known = new HashMap<>();
    for (String name : set.phones()) {
      int value = known.size() + 1;
      known.put(name, new Phone(value, set.isVowel(name), set.isGlide(name), set.isSilent(name)));
    }
    return known;
  }

  /** The phone of a segment, which may lie outside the utterance. */
  Phone at(int segment) {
    return segment < 0 || segment >= phones.length ? OUTSIDE : phones[segment];
  }

  /** What the phone of a segment forms with the next. */
  Pair pair(int segment) {
    Phone first = at(segment);
    Phone second = at(segment + 1);
    if (!first.vowel) {
      return first.glide && second.vowel ? Pair.RISING : Pair.NONE;
    } else if (second.glide) {
      return Pair.FALLING;
    } else if (second.vowel) {
      return Pair.HIATUS;
    }
    return second.silent ? Pair.FINAL : Pair.NONE;
  }

  /** Whether a segment is a part of a falling or rising diphthong. */
  boolean isInDiphthong(int segment) {
    return isDiphthong(pair(segment - 1)) || isDiphthong(pair(segment));
  }

  private static boolean isDiphthong(Pair pair) {
    return pair == Pair.FALLING || pair == Pair.RISING;
  }
}
