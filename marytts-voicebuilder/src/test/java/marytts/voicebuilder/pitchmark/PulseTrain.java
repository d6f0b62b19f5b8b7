package marytts.voicebuilder.pitchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A made-up vowel whose pulses are known, with the F0 that a tracker blind to creak would give. */
final class PulseTrain {
  static final int RATE_HZ = 16000;
  static final int SHIFT = 80;

  private static final double[][] FORMANT_HZ_BANDWIDTH_HZ_GAIN = {
    {700, 130, 1}, {1250, 150, 0.5}, {2700, 220, 0.2}
  };
  private static final int MARGIN = 800;

  private record Pulse(int sample, int period, double gain, boolean regular) {}

  private final List<Pulse> pulses = new ArrayList<>();
  private int end = MARGIN;

  PulseTrain regular(double f0Hz, int periods) {
    for (int i = 0; i < periods; i++) {
      add(1000 / f0Hz, 1, true);
    }
    return this;
  }

  PulseTrain creak(double... periodsMs) {
    for (int i = 0; i < periodsMs.length; i++) {
      add(periodsMs[i], i % 2 == 0 ? 0.7 : 0.55, false);
    }
    return this;
  }

  private void add(double periodMs, double gain, boolean regular) {
    int period = (int) Math.round(periodMs * RATE_HZ / 1000);
    end += period;
    pulses.add(new Pulse(end, period, gain, regular));
  }

  int frames() {
    return (end + MARGIN) / SHIFT;
  }

  List<Integer> pulses() {
    return pulses.stream().map(Pulse::sample).toList();
  }

  float[] samples() {
    float[] samples = new float[frames() * SHIFT];
    Random random = new Random(1);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (0.001 * random.nextGaussian());
    }
    for (Pulse pulse : pulses) {
      for (int i = 0; i < 600; i++) {
        double radians = Math.PI * i / RATE_HZ;
        for (double[] f : FORMANT_HZ_BANDWIDTH_HZ_GAIN) {
          samples[pulse.sample() + i] +=
              (float)
                  (0.3
                      * pulse.gain()
                      * f[2]
                      * Math.exp(-f[1] * radians)
                      * Math.cos(2 * f[0] * radians));
        }
      }
    }
    return samples;
  }

  float[] trueF0Hz() {
    return f0Hz(true);
  }

  float[] trackedF0Hz() {
    return f0Hz(false);
  }

  private float[] f0Hz(boolean withCreak) {
    float[] f0Hz = new float[frames()];
    for (Pulse pulse : pulses.subList(1, pulses.size())) {
      for (int i = pulse.sample() - pulse.period(); i < pulse.sample(); i++) {
        if (i % SHIFT == 0 && (withCreak || pulse.regular())) {
          f0Hz[i / SHIFT] = (float) RATE_HZ / pulse.period();
        }
      }
    }
    return f0Hz;
  }
}
