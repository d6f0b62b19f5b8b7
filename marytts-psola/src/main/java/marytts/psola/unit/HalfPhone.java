package marytts.psola.unit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.model.Stream;
import marytts.language.common.utterance.Utterance;

/** Half a phone of a recorded or a wanted utterance: the smallest piece that is ever joined. */
public record HalfPhone(Context context, int startFrame, Profile profile) {
  /** Parts each phone in the middle of its middle state, where it is steadiest. */
  public static List<HalfPhone> split(
      Utterance utterance, Timeline timeline, double[][] cepstra, float[] f0Hz) {
    Iterator<Context> contexts = Context.of(utterance).iterator();
    List<HalfPhone> halves = new ArrayList<>();
    for (int segment = 0; segment < timeline.segments().size(); segment++) {
      if (!timeline.segments().get(segment).isSilent()) {
        int start = timeline.start(segment);
        int middle =
            start + timeline.stateFrames()[segment * Stream.STATES + Stream.STATES / 2] / 2;
        for (int state = 0; state < Stream.STATES / 2; state++) {
          middle += timeline.stateFrames()[segment * Stream.STATES + state];
        }
        halves.add(new HalfPhone(contexts.next(), start, Profile.of(cepstra, f0Hz, start, middle)));
        halves.add(
            new HalfPhone(
                contexts.next(), middle, Profile.of(cepstra, f0Hz, middle, timeline.end(segment))));
      }
    }
    return halves;
  }

  /** The frame after its last. */
  public int endFrame() {
    return startFrame + profile.frames();
  }
}
