package marytts.voicebuilder.psola;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import marytts.hsmm.model.SignalFormat;
import marytts.language.common.utterance.PhoneSet;
import marytts.psola.signal.Clip;
import marytts.psola.unit.HalfPhone;
import marytts.psola.unit.Piece;
import marytts.voicebuilder.pitchmark.PitchMarks;
import marytts.voicebuilder.pitchmark.PitchMarks.Mark;
import marytts.voicebuilder.training.Example;

/** Cuts the kept syllables out of one recording, at its pitch marks. */
final class ClipCutter {
  /** What a clip holds beyond its syllables, for the crossfade at a join. */
  private static final double MARGIN_SECONDS = 0.015;

  /** The same beside a silence, for the onset or the decay. */
  private static final double SILENT_MARGIN_SECONDS = 0.045;

  private final SignalFormat format;
  private final List<HalfPhone> halves;
  private final Clip whole;

  /** The polarity is 1 or -1, whichever turns the main peaks upwards. */
  ClipCutter(Example example, List<HalfPhone> halves, int polarity) {
    this.halves = halves;
    format = example.store().format();
    float[] upright = example.store().take(example.alignment().recording()).samples();
    short[] samples = new short[upright.length];
    for (int i = 0; i < upright.length; i++) {
      upright[i] *= polarity;
      samples[i] = (short) Math.round(Short.MAX_VALUE * Math.max(-1, Math.min(1, upright[i])));
    }
    List<Mark> marks =
        PitchMarks.find(upright, format.sampleRateHz(), format.frameShiftSamples(), example.f0Hz());
    whole = new Clip(samples, new float[marks.size()], new boolean[marks.size()]);
    for (int i = 0; i < marks.size(); i++) {
      whole.marks()[i] = (float) marks.get(i).sample();
      whole.voiced()[i] = marks.get(i).voiced();
    }
  }

  /** The pieces of each run of syllables that follow one another without a pause. */
  List<List<Piece>> cut(List<Occurrence> kept) {
    List<List<Piece>> runs = new ArrayList<>();
    int runStart = 0;
    for (int i = 0; i < kept.size(); i++) {
      Occurrence unit = kept.get(i);
      if (i + 1 == kept.size()
          || kept.get(i + 1).firstHalf() != unit.endHalf()
          || unit.context().after().equals(PhoneSet.SILENCE)) {
        runs.add(cutRun(halves.subList(kept.get(runStart).firstHalf(), unit.endHalf())));
        runStart = i + 1;
      }
    }
    return runs;
  }

  private List<Piece> cutRun(List<HalfPhone> run) {
    HalfPhone first = run.get(0);
    HalfPhone last = run.get(run.size() - 1);
    int firstMark = Math.max(0, markNear(first.startFrame(), -margin(first)) - 1);
    int lastMark = Math.min(whole.marks().length - 1, markNear(last.endFrame(), margin(last)) + 1);
    Clip clip = excerpt(firstMark, lastMark);
    List<Piece> pieces = new ArrayList<>();
    for (HalfPhone half : run) {
      int from = markNear(half.startFrame(), 0) - firstMark;
      int to = markNear(half.endFrame(), 0) - firstMark;
      pieces.add(new Piece(half.context(), half.profile(), clip, from, to));
    }
    return pieces;
  }

  private Clip excerpt(int firstMark, int lastMark) {
    int start = (int) whole.marks()[firstMark];
    float[] marks = new float[lastMark + 1 - firstMark];
    for (int i = 0; i < marks.length; i++) {
      marks[i] = whole.marks()[firstMark + i] - start;
    }
    return new Clip(
        Arrays.copyOfRange(whole.samples(), start, (int) whole.marks()[lastMark] + 1),
        marks,
        Arrays.copyOfRange(whole.voiced(), firstMark, lastMark + 1));
  }

  private int markNear(int frame, double offsetSeconds) {
    return whole.nearestMark(
        (double) frame * format.frameShiftSamples() + offsetSeconds * format.sampleRateHz());
  }

  private static double margin(HalfPhone edge) {
    return edge.context().nearPhone().equals(PhoneSet.SILENCE)
        ? SILENT_MARGIN_SECONDS
        : MARGIN_SECONDS;
  }
}
