package marytts.psola.signal;

import java.util.Arrays;
import java.util.List;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.internal.signal.SoftLimit;

/**
 * Time-domain pitch-synchronous overlap-add, one period at a time.
 *
 * <p>Synthesis marks t(i) are a wanted period apart in voiced sound, and keep their recorded
 * spacing in noise. Each takes the grain at the nearest mark m(i) of the stretched recording x, so
 * grains repeat or drop out as the length demands: y(n) = Σ w(i, n − t(i)) · x(n − t(i) + m(i)).
 * Where nothing is changed the windows sum to one, and y is x.
 */
public final class PsolaStream implements SampleStream {
  private static final double CROSSFADE_SECONDS = 0.01;
  private static final double SILENT_STEP_SECONDS = 0.005;

  /** Samples pass unchanged up to here, and approach full scale smoothly above. */
  private static final float KNEE = 0.8f * Short.MAX_VALUE;

  private final GrainPicker picker;
  private final PitchContour pitch;
  private final double silentStep;
  private final int length;
  private int position;

  private double markTime;
  private List<Grain> grains;
  private float[] period = new float[0];
  private int periodStart;
  private int periodEnd;

  /** The placements are in order and do not overlap. What they leave free is silent. */
  public PsolaStream(List<Placement> placements, PitchContour pitch, int sampleRateHz, int length) {
    this.pitch = pitch;
    this.length = length;
    picker = new GrainPicker(placements, CROSSFADE_SECONDS * sampleRateHz);
    silentStep = SILENT_STEP_SECONDS * sampleRateHz;
    grains = picker.at(0);
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int read(short[] samples, int offset, int count) {
    int total = Math.min(count, length - position);
    for (int i = 0; i < total; i++) {
      while (position == periodEnd) {
        renderPeriod();
      }
      samples[offset + i] = limit(period[position++ - periodStart]);
    }
    return total;
  }

  /** Between two marks sound the right sides of the first's grains and the left of the second's. */
  private void renderPeriod() {
    // A mark on the first mark of a phrase puts unchanged units back exactly where they belong.
    double nextTime = markTime + step();
    double phraseStart = picker.nextStart(markTime);
    if (Math.abs(phraseStart - nextTime) < (nextTime - markTime) / 2 || phraseStart < nextTime) {
      nextTime = phraseStart;
    }
    List<Grain> nextGrains = picker.at(nextTime);
    periodStart = periodEnd;
    periodEnd = (int) Math.ceil(nextTime);
    if (period.length < periodEnd - periodStart) {
      period = new float[2 * (periodEnd - periodStart)];
    }
    Arrays.fill(period, 0, periodEnd - periodStart, 0);
    for (Grain grain : grains) {
      grain.addSide(period, periodStart, markTime, nextTime);
    }
    for (Grain grain : nextGrains) {
      grain.addSide(period, periodStart, nextTime, markTime);
    }
    markTime = nextTime;
    grains = nextGrains;
  }

  private double step() {
    if (grains.isEmpty()) {
      return silentStep;
    }
    Grain leading = grains.get(0);
    double recorded = leading.clip().periodAfter(leading.mark());
    return leading.isVoiced() ? pitch.periodFrom(markTime, recorded) : recorded;
  }

  private static short limit(float sample) {
    return (short) Math.round(SoftLimit.bend(sample, KNEE, Short.MAX_VALUE));
  }
}
