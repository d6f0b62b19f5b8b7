package marytts.hsmm.internal.detail;

/**
 * The detail of a half-phone in one kind of surroundings.
 *
 * @param key those surroundings
 * @param stateFrames the length of each state, from 1 to {@link #LONGEST_STATE_FRAMES}
 * @param rows what to add to the cepstrum, by frame and coefficient
 */
public record Unit(float[] key, int[] stateFrames, float[][] rows) {
  /** Only a silence has longer states, and it has little detail. */
  public static final int LONGEST_STATE_FRAMES = 24;
}
