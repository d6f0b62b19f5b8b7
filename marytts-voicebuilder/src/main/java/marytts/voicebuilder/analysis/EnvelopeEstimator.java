package marytts.voicebuilder.analysis;

import org.jtransforms.fft.DoubleFFT_1D;

/**
 * A spectral envelope that is free of the harmonics and of the frame's place in the period, by the
 * three steps of Morise's CheapTrick: a window of three periods, smoothing over two thirds of F0,
 * and a lifter that removes what is left of the harmonics and undoes the smoothing.
 */
final class EnvelopeEstimator {
  private static final double WINDOW_PERIODS = 3;
  private static final double SMOOTHING_HARMONICS = 2.0 / 3;
  private static final double RECOVERY = -0.15;
  private static final double POWER_FLOOR = 1e-14;

  /** Unvoiced frames are analysed as if they had this F0: short enough a window for bursts. */
  private static final double UNVOICED_F0_HZ = 220;

  private final int sampleRateHz;
  private final int size;
  private final DoubleFFT_1D fft;
  private final double[] buffer;
  private final double[] power;
  private final double[] integral;

  EnvelopeEstimator(int sampleRateHz) {
    this.sampleRateHz = sampleRateHz;
    size = Signals.fftSize(WINDOW_PERIODS * sampleRateHz / PitchRange.ANY_SPEAKER.lowestHz());
    fft = new DoubleFFT_1D(size);
    buffer = new double[size];
    power = new double[size / 2 + 1];
    integral = new double[size / 2 + 1];
  }

  /** How many coefficients {@link #cepstrum} gives. */
  int length() {
    return size / 2;
  }

  /**
   * The c(n) of {@code log|H(ω)| = Σ c(n) cos nω}, where H turns a source of unit power into the
   * frame. The array is reused by the next call.
   */
  double[] cepstrum(float[] samples, int centre, double f0Hz) {
    double period = sampleRateHz / (f0Hz > 0 ? f0Hz : UNVOICED_F0_HZ);
    Signals.window(samples, centre, WINDOW_PERIODS * period / 2, buffer);
    fft.realForward(buffer);
    for (int k = 0; k < power.length; k++) {
      power[k] = Signals.power(buffer, k);
    }
    double binsApart = size / period;
    mirrorBelowF0(binsApart);
    smoothedLogarithm(SMOOTHING_HARMONICS * binsApart);
    fft.realInverse(buffer, true);
    lifter(period);
    return buffer;
  }

  /** Speech has no harmonic at 0 Hz, and the hole would cost many coefficients. */
  private void mirrorBelowF0(double f0Bins) {
    for (int k = 0; k <= f0Bins; k++) {
      int below = (int) (f0Bins - k);
      double share = f0Bins - k - below;
      power[k] +=
          (1 - share) * Signals.power(buffer, below) + share * Signals.power(buffer, below + 1);
    }
  }

  /** Leaves the log power in the buffer, packed as a real spectrum. */
  private void smoothedLogarithm(double widthBins) {
    for (int k = 1; k < power.length; k++) {
      integral[k] = integral[k - 1] + (power[k - 1] + power[k]) / 2;
    }
    for (int k = 0; k < power.length; k++) {
      double mean = (integralTo(k + widthBins / 2) - integralTo(k - widthBins / 2)) / widthBins;
      double logarithm = Math.log(Math.max(mean, 0) + POWER_FLOOR);
      if (k < size / 2) {
        buffer[2 * k] = logarithm;
        buffer[2 * k + 1] = 0;
      } else {
        buffer[1] = logarithm;
      }
    }
  }

  /** The spectrum is mirrored at both ends. */
  private double integralTo(double bin) {
    int top = size / 2;
    if (bin < 0) {
      return -integralTo(-bin);
    }
    if (bin > top) {
      return 2 * integral[top] - integralTo(2 * top - bin);
    }
    int below = Math.min((int) bin, top - 1);
    return integral[below] + (bin - below) * (integral[below + 1] - integral[below]);
  }

  private void lifter(double period) {
    double step = Math.PI / period;
    double twiceCosStep = 2 * Math.cos(step);
    double previous = 0;
    double sine = Math.sin(step);
    buffer[0] /= 2;
    for (int n = 1; n < length(); n++) {
      buffer[n] *= sine / (step * n) * (1 - 4 * RECOVERY * sine * sine);
      double next = twiceCosStep * sine - previous;
      previous = sine;
      sine = next;
    }
  }
}
