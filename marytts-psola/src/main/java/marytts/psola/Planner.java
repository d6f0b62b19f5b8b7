package marytts.psola;

import java.util.ArrayList;
import java.util.List;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.VoiceModel;
import marytts.hsmm.synthesis.HsmmUtterance;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Utterance;
import marytts.psola.selection.UnitSelector;
import marytts.psola.signal.PitchContour;
import marytts.psola.signal.Placement;
import marytts.psola.signal.PsolaStream;
import marytts.psola.unit.HalfPhone;
import marytts.psola.unit.Piece;

/** The steps from one utterance's prosody to its sound: targets, pieces, placements, samples. */
record Planner(Utterance utterance, HsmmUtterance hsmm, UnitSelector selector, VoiceModel model) {
  /** A piece that was recorded beside a silence keeps this much of it, for its onset or decay. */
  private static final double RECORDED_FADE_SECONDS = 0.04;

  private static final double CUT_FADE_SECONDS = 0.01;

  /** What the HSMM model would make of this prosody, in halves of phones. */
  List<HalfPhone> targets(int[] segmentFrames, float[] f0Hz) {
    Timeline timeline = hsmm.timeline(segmentFrames);
    if (f0Hz.length != timeline.frames()) {
      throw new IllegalArgumentException(
          f0Hz.length + " F0 values were given for " + timeline.frames() + " frames");
    }
    return timeline.frames() == 0
        ? List.of()
        : HalfPhone.split(utterance, timeline, hsmm.track(Stream.SPECTRUM, timeline), f0Hz);
  }

  /** Stretches each piece over the frames of its target. */
  List<Placement> stretch(List<Piece> pieces, List<HalfPhone> targets) {
    double shift = model.format().frameShiftSamples();
    List<Placement> placements = new ArrayList<>();
    for (int i = 0; i < targets.size(); i++) {
      HalfPhone target = targets.get(i);
      if (target.profile().frames() > 0) {
        placements.add(
            place(pieces.get(i), shift * target.startFrame(), shift * target.endFrame()));
      }
    }
    return placements;
  }

  Placement place(Piece piece, double start, double end) {
    boolean besideSilence = piece.context().nearPhone().equals(PhoneSet.SILENCE);
    double fade =
        (besideSilence ? RECORDED_FADE_SECONDS : CUT_FADE_SECONDS) * model.format().sampleRateHz();
    double gain = Math.pow(10, model.tuning().gainDb() / 20);
    return new Placement(
        piece.clip(), piece.firstMark(), piece.lastMark(), start, end, gain, fade, fade);
  }

  SampleStream sound(List<Placement> placements, PitchContour pitch, int frames) {
    int length = Math.multiplyExact(frames, model.format().frameShiftSamples());
    return new PsolaStream(placements, pitch, model.format().sampleRateHz(), length);
  }
}
