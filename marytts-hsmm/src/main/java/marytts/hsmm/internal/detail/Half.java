package marytts.hsmm.internal.detail;

import java.util.Arrays;
import marytts.hsmm.model.Stream;

/** The halves of a phone. Each borrows on its own, to suit the neighbour on its side. */
public enum Half {
  FIRST(0, 3),
  SECOND(3, Stream.STATES);

  private final int firstState;
  private final int endState;

  Half(int firstState, int endState) {
    this.firstState = firstState;
    this.endState = endState;
  }

  /** How many states it has. */
  public int states() {
    return endState - firstState;
  }

  /** The index of its first state among those of an utterance. */
  public int firstState(int segment) {
    return segment * Stream.STATES + firstState;
  }

  /** The lengths of its states, from those of an utterance. */
  public int[] stateFrames(int[] ofUtterance, int segment) {
    return Arrays.copyOfRange(ofUtterance, firstState(segment), firstState(segment) + states());
  }
}
