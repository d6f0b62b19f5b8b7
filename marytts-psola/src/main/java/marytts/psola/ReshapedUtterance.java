package marytts.psola;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import marytts.hsmm.engine.PreparedUtterance;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.model.SignalFormat;
import marytts.psola.signal.PitchContour;
import marytts.psola.unit.HalfPhone;

/**
 * An utterance whose units are chosen for the wanted durations and F0, and then given them.
 *
 * @param intonation maps each F0 value that the HSMM model predicts to the voice's own
 */
record ReshapedUtterance(Planner planner, DoubleUnaryOperator intonation)
    implements PreparedUtterance {
  @Override
  public int[] predictFrames(double rate) {
    return planner.hsmm().predictFrames(rate);
  }

  @Override
  public float[] predictF0Hz(int[] segmentFrames) {
    float[] f0Hz = planner.hsmm().predictF0Hz(segmentFrames);
    for (int t = 0; t < f0Hz.length; t++) {
      f0Hz[t] = (float) intonation.applyAsDouble(f0Hz[t]);
    }
    return f0Hz;
  }

  @Override
  public SampleStream render(int[] segmentFrames, float[] f0Hz) {
    List<HalfPhone> targets = planner.targets(segmentFrames, f0Hz);
    SignalFormat format = planner.model().format();
    return planner.sound(
        planner.stretch(planner.selector().select(targets), targets),
        new PitchContour(f0Hz, format.sampleRateHz(), format.frameShiftSamples()),
        f0Hz.length);
  }
}
