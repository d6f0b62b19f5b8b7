package marytts.voicebuilder.alignment;

import static marytts.hsmm.model.Stream.STATES;

import java.util.Arrays;
import java.util.stream.IntStream;
import marytts.language.common.utterance.PhoneSet;

/** A stop in the middle of a word, which would teach a voice that some phone is silence. */
record Hesitation(int word, int startFrame, int frames) {
  static final Hesitation NONE = new Hesitation(-1, 0, 0);

  /** At 5 ms a frame: longer than the closure of any stop. */
  private static final int SHORTEST_FRAMES = 80;

  private static final int SHORTEST_PHONE_FRAMES = 100;

  private static final int FULL_VOWEL_FRAMES = 11;

  /** A take's margins, which are silent in any case. */
  private static final int MARGIN_FRAMES = 56;

  /** Whether an alignment has any state slow enough to hide one, which is rare. */
  static boolean isPossible(int[] networkFrames) {
    for (int first = 0; first < networkFrames.length; first += STATES) {
      boolean atAnEnd = first == 0 || first == networkFrames.length - STATES;
      if (length(networkFrames, first) >= SHORTEST_FRAMES + (atAnEnd ? MARGIN_FRAMES : 0)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The longest pause or drawn-out phone inside a word, in a network that allows pauses there. The
   * word must have a full vowel before it and after it. Otherwise it is rather a pause between
   * words, beside which a swallowed syllable was matched with a breath.
   */
  static Hesitation longestIn(Network network, int[] networkFrames, PhoneSet phoneSet) {
    Hesitation longest = NONE;
    int start = 0;
    for (int first = 0; first < networkFrames.length; first += STATES) {
      int frames = length(networkFrames, first);
      int least = network.slotOf(first).isPause() ? SHORTEST_FRAMES : SHORTEST_PHONE_FRAMES;
      if (frames >= Math.max(least, longest.frames)
          && hasVowel(network, networkFrames, first, -STATES, phoneSet)
          && hasVowel(network, networkFrames, first, STATES, phoneSet)) {
        longest = new Hesitation(network.wordAt(first), start, frames);
      }
      start += frames;
    }
    return longest;
  }

  private static boolean hasVowel(
      Network network, int[] networkFrames, int state, int step, PhoneSet phoneSet) {
    return IntStream.iterate(
            state + step,
            s -> s >= 0 && s < network.states() && network.wordAt(s) == network.wordAt(state),
            s -> s + step)
        .filter(s -> length(networkFrames, s) >= FULL_VOWEL_FRAMES)
        .mapToObj(s -> network.slotOf(s).phone())
        .anyMatch(phone -> !phoneSet.isSilent(phone) && phoneSet.isVowel(phone));
  }

  private static int length(int[] networkFrames, int firstState) {
    return Arrays.stream(networkFrames, firstState, firstState + STATES).sum();
  }
}
