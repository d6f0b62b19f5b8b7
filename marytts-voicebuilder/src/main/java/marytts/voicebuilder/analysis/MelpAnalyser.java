package marytts.voicebuilder.analysis;

import marytts.hsmm.model.SignalFormat;
import org.jtransforms.fft.DoubleFFT_1D;

/** The two measures of MELP's mixed excitation, for voiced frames. */
final class MelpAnalyser {
  private static final double WINDOW_SECONDS = 0.020;
  private static final double LEAST_POWER = 1e-20;

  private final SignalFormat format;
  private final float[] samples;
  private final DoubleFFT_1D fft;
  private final double[] early;
  private final double[] late;
  private final double binHz;

  MelpAnalyser(SignalFormat format, float[] samples) {
    this.format = format;
    this.samples = samples;
    int size = Signals.fftSize(3 * format.sampleRateHz() / PitchRange.ANY_SPEAKER.lowestHz());
    fft = new DoubleFFT_1D(size);
    early = new double[size];
    late = new double[size];
    binHz = (double) format.sampleRateHz() / size;
  }

  /**
   * Each band's normalised correlation with itself a period later. The magnitude of the analytic
   * correlation is its peak around that lag, which may lie between samples.
   */
  float[] voicingStrengths(int frame, double f0Hz) {
    int lag = (int) Math.round(format.sampleRateHz() / f0Hz);
    int centre = frame * format.frameShiftSamples() - lag / 2;
    double halfWidth = Math.max(lag, WINDOW_SECONDS * format.sampleRateHz() / 2);
    transform(centre, halfWidth, early);
    transform(centre + lag, halfWidth, late);
    double[] edgesHz = format.bandEdgesHz();
    float[] strengths = new float[SignalFormat.BANDS];
    int k = 1;
    for (int band = 0; band < strengths.length; band++) {
      double re = 0;
      double im = 0;
      double earlyPower = LEAST_POWER;
      double latePower = LEAST_POWER;
      for (; k < early.length / 2 && k * binHz < edgesHz[band + 1]; k++) {
        re += early[2 * k] * late[2 * k] + early[2 * k + 1] * late[2 * k + 1];
        im += early[2 * k + 1] * late[2 * k] - early[2 * k] * late[2 * k + 1];
        earlyPower += Signals.power(early, k);
        latePower += Signals.power(late, k);
      }
      strengths[band] = (float) Math.sqrt((re * re + im * im) / (earlyPower * latePower));
    }
    return strengths;
  }

  /** The log magnitudes of the first harmonics after inverse filtering, scaled to unit power. */
  float[] fourierMagnitudes(int frame, double f0Hz, float[] melCepstrum) {
    transform(frame * format.frameShiftSamples(), 1.5 * format.sampleRateHz() / f0Hz, early);
    int count = Math.min(SignalFormat.HARMONICS, (int) (format.sampleRateHz() / 2.0 / f0Hz - 0.5));
    double[] power = new double[count];
    double mean = 0;
    for (int h = 0; h < count; h++) {
      for (int k = (int) Math.ceil((h + 0.5) * f0Hz / binHz); k * binHz < (h + 1.5) * f0Hz; k++) {
        power[h] += Signals.power(early, k);
      }
      double radians = 2 * Math.PI * (h + 1) * f0Hz / format.sampleRateHz();
      power[h] = (power[h] + LEAST_POWER) * Math.exp(-2 * logEnvelope(melCepstrum, radians));
      mean += power[h] / count;
    }
    float[] magnitudes = new float[SignalFormat.HARMONICS];
    for (int h = 0; h < count; h++) {
      magnitudes[h] = (float) (0.5 * Math.log(power[h] / mean));
    }
    return magnitudes;
  }

  /** Clenshaw's recurrence for the sum of cosines. */
  private double logEnvelope(float[] melCepstrum, double radians) {
    double cosine = Math.cos(format.warp(radians));
    double next = 0;
    double afterNext = 0;
    for (int m = melCepstrum.length - 1; m > 0; m--) {
      double here = melCepstrum[m] + 2 * cosine * next - afterNext;
      afterNext = next;
      next = here;
    }
    return melCepstrum[0] + cosine * next - afterNext;
  }

  private void transform(int centre, double halfWidth, double[] buffer) {
    Signals.window(samples, centre, halfWidth, buffer);
    fft.realForward(buffer);
  }
}
