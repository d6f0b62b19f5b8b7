package marytts.voicebuilder.psola;

import java.util.ArrayList;
import java.util.List;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.model.Stream;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.hsmm.synthesis.HsmmUtterance;
import marytts.language.common.utterance.Utterance;
import marytts.psola.unit.Context;
import marytts.psola.unit.HalfPhone;
import marytts.psola.unit.Profile;

/**
 * One recorded syllable, with what it takes to judge it and none of its sound.
 *
 * @param firstHalf its place among the halves of its recording's phones
 * @param spectralMisfit the distance from the HSMM model's spectrum, in its worst half of a phone
 * @param lengthMisfit the log ratio to the HSMM model's length, in its worst phone
 */
record Occurrence(
    int source,
    int firstHalf,
    Context context,
    int frames,
    double spectralMisfit,
    double lengthMisfit) {
  /** Keeps a frame or two from counting as a large ratio in a short phone. */
  private static final double LENGTH_SLACK_FRAMES = 4;

  /** The syllables of one recording, measured against what the model expects of them. */
  static List<Occurrence> survey(
      int number, Utterance utterance, List<HalfPhone> recorded, HsmmEngine engine) {
    HsmmUtterance model = engine.prepare(utterance);
    Timeline predicted = model.timeline(model.predictFrames(1));
    List<HalfPhone> expected =
        HalfPhone.split(
            utterance,
            predicted,
            model.track(Stream.SPECTRUM, predicted),
            new float[predicted.frames()]);
    List<Occurrence> occurrences = new ArrayList<>();
    for (int first = 0; first < recorded.size(); ) {
      Context context = recorded.get(first).context();
      int end = first + 2 * context.syllable().phones().size();
      double spectral = 0;
      double length = 0;
      for (int half = first; half < end; half++) {
        spectral =
            Math.max(
                spectral,
                Profile.distance(
                    recorded.get(half).profile().body(), expected.get(half).profile().body()));
        length =
            Math.max(
                length,
                Math.abs(Math.log(phoneLength(recorded, half) / phoneLength(expected, half))));
      }
      int frames = recorded.get(end - 1).endFrame() - recorded.get(first).startFrame();
      occurrences.add(new Occurrence(number, first, context, frames, spectral, length));
      first = end;
    }
    return occurrences;
  }

  /** The place after its last half. */
  int endHalf() {
    return firstHalf + 2 * context.syllable().phones().size();
  }

  private static double phoneLength(List<HalfPhone> halves, int half) {
    int first = half - half % 2;
    return halves.get(first + 1).endFrame() - halves.get(first).startFrame() + LENGTH_SLACK_FRAMES;
  }
}
