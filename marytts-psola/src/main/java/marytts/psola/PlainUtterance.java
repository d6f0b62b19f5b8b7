package marytts.psola;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import marytts.hsmm.engine.PreparedUtterance;
import marytts.hsmm.engine.SampleStream;
import marytts.language.common.utterance.Segment;
import marytts.psola.signal.PitchContour;
import marytts.psola.signal.Placement;
import marytts.psola.unit.HalfPhone;
import marytts.psola.unit.Piece;
import marytts.psola.unit.Profile;

/**
 * An utterance whose units are laid end to end as they were recorded. It predicts their own lengths
 * and pitch. Other lengths are obeyed, and other pitch is not.
 */
final class PlainUtterance implements PreparedUtterance {
  private final Planner planner;
  private final List<Piece> pieces;
  private final List<Placement> endToEnd = new ArrayList<>();
  private final int[] ownFrames;

  PlainUtterance(Planner planner) {
    this.planner = planner;
    int[] predicted = planner.hsmm().predictFrames(1);
    pieces =
        planner
            .selector()
            .select(planner.targets(predicted, planner.hsmm().predictF0Hz(predicted)));
    List<Segment> segments = planner.utterance().segments();
    double shift = planner.model().format().frameShiftSamples();
    ownFrames = new int[segments.size()];
    double time = 0;
    for (int segment = 0; segment < segments.size(); segment++) {
      long startFrame = Math.round(time / shift);
      if (segments.get(segment).isSilent()) {
        time += shift * predicted[segment];
      } else {
        time = append(append(time));
      }
      ownFrames[segment] = (int) (Math.round(time / shift) - startFrame);
    }
  }

  /** Lays down the next piece, and says where it ends. */
  private double append(double start) {
    Piece piece = pieces.get(endToEnd.size());
    endToEnd.add(planner.place(piece, start, start + piece.lengthSamples()));
    return start + piece.lengthSamples();
  }

  @Override
  public int[] predictFrames(double rate) {
    return Arrays.stream(ownFrames).map(frames -> (int) Math.ceil(frames / rate)).toArray();
  }

  @Override
  public float[] predictF0Hz(int[] segmentFrames) {
    float[] f0Hz = new float[Arrays.stream(segmentFrames).sum()];
    List<HalfPhone> targets = planner.targets(segmentFrames, f0Hz);
    for (int i = 0; i < targets.size(); i++) {
      Profile own = pieces.get(i).profile();
      if (own.voicing() > 0.5) {
        Arrays.fill(
            f0Hz,
            targets.get(i).startFrame(),
            targets.get(i).endFrame(),
            (float) Math.exp(own.logF0()));
      }
    }
    return f0Hz;
  }

  @Override
  public SampleStream render(int[] segmentFrames, float[] f0Hz) {
    List<Placement> placements =
        Arrays.equals(segmentFrames, ownFrames)
            ? endToEnd
            : planner.stretch(pieces, planner.targets(segmentFrames, f0Hz));
    return planner.sound(placements, PitchContour.AS_RECORDED, Arrays.stream(segmentFrames).sum());
  }
}
