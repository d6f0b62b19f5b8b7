package marytts.voicebuilder.internal.network;

import java.util.ArrayList;
import java.util.List;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.internal.network.ProsodyNetwork;
import marytts.hsmm.model.Stream;

/**
 * One recorded phone, as the network should have predicted it.
 *
 * @param weights how much each target counts; 0 for the F0 of an unvoiced state
 */
record Lesson(short[] cues, float[] targets, float[] weights) {
  static final int OUTPUTS = ProsodyNetwork.LOG_FRAMES + 1;

  /** A state's F0 counts by its voiced frames, in units of a usual state, and up to twice that. */
  private static final float USUAL_STATE_FRAMES = 3;

  private static final float LENGTH_WEIGHT = 2.5f;

  /**
   * The lessons of the segments from {@code first} on, given their cues. Null cues teach nothing.
   */
  static List<Lesson> of(List<short[]> cues, int first, Timeline timeline, float[] f0Hz) {
    List<Lesson> lessons = new ArrayList<>();
    for (int i = 0; i < cues.size(); i++) {
      if (cues.get(i) != null) {
        lessons.add(of(cues.get(i), first + i, timeline, f0Hz));
      }
    }
    return lessons;
  }

  /** The same pitch under other cues, with nothing about length. */
  Lesson pitchUnder(short[] otherCues) {
    float[] pitchOnly = weights.clone();
    pitchOnly[ProsodyNetwork.LOG_FRAMES] = 0;
    return new Lesson(otherCues, targets, pitchOnly);
  }

  private static Lesson of(short[] cues, int segment, Timeline timeline, float[] f0Hz) {
    float[] targets = new float[OUTPUTS];
    float[] weights = new float[OUTPUTS];
    int t = timeline.start(segment);
    for (int state = 0; state < Stream.STATES; state++) {
      int voiced = 0;
      double sum = 0;
      for (int end = t + timeline.stateFrames()[segment * Stream.STATES + state]; t < end; t++) {
        if (f0Hz[t] > 0) {
          voiced++;
          sum += Math.log(f0Hz[t]);
        }
      }
      targets[state] = (float) (sum / Math.max(1, voiced));
      weights[state] = Math.min(2, voiced / USUAL_STATE_FRAMES);
    }
    targets[ProsodyNetwork.LOG_FRAMES] = (float) Math.log(t - timeline.start(segment));
    weights[ProsodyNetwork.LOG_FRAMES] = LENGTH_WEIGHT;
    return new Lesson(cues, targets, weights);
  }
}
