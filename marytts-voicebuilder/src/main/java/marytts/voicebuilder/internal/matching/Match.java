package marytts.voicebuilder.internal.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** The best way to hear some frames as some terms. */
public final class Match {
  private final Frames frames;
  private final Chain chain;
  private final int[] path;
  private final double loss;

  /**
   * Where a term was heard.
   *
   * @param end the frame after its last
   * @param pauseBefore the frames of silence that end where it starts
   * @param pauseAfter those that start where it ends
   * @param resumes whether other speech, or text that was not read, comes just before it
   */
  public record Heard(
      int term, int start, int end, int pauseBefore, int pauseAfter, boolean resumes) {
    /** The same, in a text and a sound that start so much earlier. */
    public Heard movedBy(int terms, int frames) {
      return new Heard(
          term + terms, start + frames, end + frames, pauseBefore, pauseAfter, resumes);
    }
  }

  Match(Frames frames, Chain chain, int[] path, double loss) {
    this.frames = frames;
    this.chain = chain;
    this.path = path;
    this.loss = loss;
  }

  /** The nats, for each frame of speech, by which the path lies below the best states. */
  public double loss() {
    return loss;
  }

  /** The terms that were heard, in order. The last may be cut off by the end of the frames. */
  public List<Heard> heard() {
    List<Heard> heard = new ArrayList<>();
    for (int t = 0; t < path.length; ) {
      int start = t++;
      if (chain.placeOf(path[start]) >= Chain.GAP_STATES) {
        int term = chain.termOf(path[start]);
        while (t < path.length && chain.termOf(path[t]) == term) {
          t++;
        }
        boolean resumes = start > 0 && chain.placeOf(path[start - 1]) == Chain.LATER_PAUSE;
        heard.add(new Heard(term, start, t, pause(start - 1, -1), pause(t, 1), resumes));
      }
    }
    return heard;
  }

  private int pause(int from, int direction) {
    int frames = 0;
    for (int t = from; t >= 0 && t < path.length && isPause(path[t]); t += direction) {
      frames++;
    }
    return frames;
  }

  private boolean isPause(int state) {
    return chain.placeOf(state) == Chain.PAUSE || chain.placeOf(state) == Chain.LATER_PAUSE;
  }

  /** Hands over each frame that is not other speech, with its column in the scores. */
  void forEachMatched(ObjIntConsumer<float[]> learner) {
    for (int t = 0; t < path.length; t++) {
      if (chain.placeOf(path[t]) != Chain.OTHER_SPEECH) {
        learner.accept(frames.rows()[t], chain.columns()[path[t]]);
      }
    }
  }
}
