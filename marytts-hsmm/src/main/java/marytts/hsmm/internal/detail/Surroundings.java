package marytts.hsmm.internal.detail;

import java.util.Arrays;
import java.util.List;

/**
 * Describes the half-phones of an utterance by keys, for training and for speaking alike. Halves
 * whose keys are near each other, by Euclid's distance, can lend each other their detail.
 */
public final class Surroundings {
  /** The broad shape of each state's spectrum counts, in so many coefficients. */
  public static final int OWN_COEFFICIENTS = 6;

  /** For the state on each side, the steps in loudness and tilt matter most. */
  private static final int NEIGHBOUR_COEFFICIENTS = 4;

  private static final float LOG_LENGTH_WEIGHT = 1.2f;
  private static final float LOG_F0_WEIGHT = 4;
  private static final float VOICING_WEIGHT = 0.7f;

  /** Stands for the F0 of an utterance that has no voiced frame. */
  private static final float SOME_F0_HZ = 150;

  private static final float[] LOG_LENGTHS = new float[256];

  static {
    for (int frames = 0; frames < LOG_LENGTHS.length; frames++) {
      LOG_LENGTHS[frames] = LOG_LENGTH_WEIGHT * (float) Math.log(1 + frames);
    }
  }

  private final float[][] cepstra;
  private final int[] stateFrames;
  private final float[] voicedShares;

  /** An unvoiced state has the F0 of the last voiced one, or of the first. */
  private final float[] stateF0Hz;

  /**
   * The surroundings in one utterance.
   *
   * @param cepstra the mean cepstrum of each state
   * @param f0Hz by frame, 0 where it is unvoiced
   */
  public Surroundings(float[][] cepstra, int[] stateFrames, float[] f0Hz) {
    this.cepstra = cepstra;
    this.stateFrames = stateFrames;
    voicedShares = new float[stateFrames.length];
    stateF0Hz = new float[stateFrames.length];
    Arrays.fill(stateF0Hz, SOME_F0_HZ);
    float heldHz = 0;
    int frame = 0;
    for (int state = 0; state < stateFrames.length; state++) {
      int voiced = 0;
      float sumHz = 0;
      for (int end = frame + stateFrames[state]; frame < end; frame++) {
        voiced += f0Hz[frame] > 0 ? 1 : 0;
        sumHz += f0Hz[frame] > 0 ? f0Hz[frame] : 0;
      }
      if (voiced > 0) {
        Arrays.fill(stateF0Hz, 0, heldHz == 0 ? state : 0, sumHz / voiced);
        heldHz = sumHz / voiced;
        voicedShares[state] = (float) voiced / stateFrames[state];
      }
      stateF0Hz[state] = heldHz > 0 ? heldHz : SOME_F0_HZ;
    }
  }

  /** How many numbers a key has. */
  static int keyLength(Half half) {
    return half.states() * (OWN_COEFFICIENTS + 2) + 2 * NEIGHBOUR_COEFFICIENTS + 2;
  }

  /** The mean of some keys. */
  public static float[] centre(List<float[]> keys) {
    float[] centre = new float[keys.get(0).length];
    for (float[] key : keys) {
      for (int d = 0; d < centre.length; d++) {
        centre[d] += key[d] / keys.size();
      }
    }
    return centre;
  }

  /** The key of one half of a segment. */
  public float[] key(int segment, Half half) {
    float[] key = new float[keyLength(half)];
    int first = half.firstState(segment);
    int end = first + half.states();
    int at = 0;
    int frames = 0;
    float sumHz = 0;
    for (int state = first; state < end; state++) {
      at = put(cepstra[state], OWN_COEFFICIENTS, key, at);
      key[at++] = logLength(stateFrames[state]);
      key[at++] = VOICING_WEIGHT * voicedShares[state];
      frames += stateFrames[state];
      sumHz += stateF0Hz[state];
    }
    at = put(cepstra[Math.max(0, first - 1)], NEIGHBOUR_COEFFICIENTS, key, at);
    at = put(cepstra[Math.min(end, cepstra.length - 1)], NEIGHBOUR_COEFFICIENTS, key, at);
    key[at++] = logLength(frames);
    key[at] = LOG_F0_WEIGHT * (float) Math.log(sumHz / half.states());
    return key;
  }

  private static float logLength(int frames) {
    return LOG_LENGTHS[Math.min(frames, LOG_LENGTHS.length - 1)];
  }

  private static int put(float[] values, int count, float[] key, int at) {
    System.arraycopy(values, 0, key, at, count);
    return at + count;
  }
}
