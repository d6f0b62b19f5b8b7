package marytts.voicebuilder.analysis;

import marytts.hsmm.model.SignalFormat;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Measures how much of each band is noise. Four periods are resampled along the F0 track, so that
 * F0 is constant. Under a Hann window, harmonic h then falls on bins 4h - 1 to 4h + 1 exactly, and
 * the bins half-way between harmonics hold noise alone.
 */
final class AperiodicityEstimator {
  private static final int PERIODS = 4;
  private static final int OVERSAMPLING = 8;
  private static final int INTERPOLATION_TAPS = 12;
  private static final double LEAST_NOISE_POWER = 1e-4;

  private final SignalFormat format;
  private final double[] edgesHz;
  private final float[][] phases = new float[OVERSAMPLING][];
  private final float[] f0Hz;
  private final DoubleFFT_1D fft;
  private final double[] window;
  private final double[] buffer;

  AperiodicityEstimator(SignalFormat format, float[] samples, float[] f0Hz, PitchRange range) {
    this.format = format;
    this.f0Hz = f0Hz;
    edgesHz = format.bandEdgesHz();
    for (int phase = 0; phase < OVERSAMPLING; phase++) {
      phases[phase] =
          Signals.lowPass(samples, 0.5, INTERPOLATION_TAPS, (double) phase / OVERSAMPLING);
    }
    int size = Signals.fftSize(PERIODS * format.sampleRateHz() / range.lowestHz() * 0.85);
    fft = new DoubleFFT_1D(size);
    buffer = new double[size];
    window = new double[size];
    for (int n = 0; n < size; n++) {
      window[n] = Signals.hann(2.0 * n / size - 1);
    }
  }

  /** The logarithm of each band's noise amplitude over its whole amplitude, in a voiced frame. */
  float[] at(int frame) {
    resample(frame, 1);
    resample(frame, -1);
    fft.realForward(buffer);
    float[] bands = new float[SignalFormat.BANDS];
    int harmonic = 1;
    for (int band = 0; band < bands.length; band++) {
      double noise = 0;
      double total = 0;
      for (; (harmonic + 0.5) * f0Hz[frame] < edgesHz[band + 1]; harmonic++) {
        int bin = PERIODS * harmonic;
        if (bin + 2 < buffer.length / 2) {
          noise += PERIODS * Signals.power(buffer, bin + 2);
          for (int k = bin - 1; k <= bin + 2; k++) {
            total += Signals.power(buffer, k);
          }
        }
      }
      double share = total > 0 ? noise / total : 1;
      bands[band] = (float) (0.5 * Math.log(Math.max(LEAST_NOISE_POWER, Math.min(1, share))));
    }
    return bands;
  }

  /** Fills one half of the buffer, in equal steps of phase from the frame's centre. */
  private void resample(int frame, int direction) {
    int shift = format.frameShiftSamples();
    double stepAtOneHz = (double) direction * PERIODS * format.sampleRateHz() / buffer.length;
    double time = frame * shift;
    int near = frame;
    double step = 0;
    double stepChange = 0;
    double nextUpdate = time;
    for (int n = buffer.length / 2; n >= 0 && n < buffer.length; n += direction) {
      if ((time - nextUpdate) * direction >= 0) {
        int far = continues(near, near + direction) ? near + direction : near;
        step = stepAtOneHz / f0Hz[near];
        stepChange = (stepAtOneHz / f0Hz[far] - step) * Math.abs(step) / shift;
        nextUpdate += direction * shift;
        near = far;
      }
      buffer[n] = window[n] * valueAt(time);
      time += step;
      step += stepChange;
    }
  }

  private boolean continues(int from, int to) {
    return to >= 0 && to < f0Hz.length && Math.abs(f0Hz[to] - f0Hz[from]) < 0.2 * f0Hz[from];
  }

  private double valueAt(double time) {
    if (time < 0) {
      return 0;
    }
    double fine = time * OVERSAMPLING;
    int index = (int) fine;
    double before = oversampled(index);
    return before + (fine - index) * (oversampled(index + 1) - before);
  }

  private float oversampled(int index) {
    return Signals.at(phases[index % OVERSAMPLING], index / OVERSAMPLING);
  }
}
