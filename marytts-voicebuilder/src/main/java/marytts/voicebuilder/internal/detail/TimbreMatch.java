package marytts.voicebuilder.internal.detail;

import java.util.Arrays;
import java.util.List;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.internal.detail.Timbre;
import marytts.hsmm.model.SignalFormat;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.hsmm.synthesis.HsmmUtterance;
import marytts.voicebuilder.training.Example;
import marytts.voicebuilder.work.Workers;
import org.jtransforms.fft.DoubleFFT_1D;

/** Measures by how much a voice's long-term spectrum falls short of its recordings'. */
public final class TimbreMatch {
  private static final int SAMPLE = 80;
  private static final int FFT_SIZE = 1024;
  private static final float FULL_SCALE = 32_768;

  /**
   * Bands of even width in warped frequency, and as many coefficients: enough for a smooth curve,
   * and too few to make a formant.
   */
  private static final int BANDS = 12;

  /** A band that the recordings all but lack is not worth more, in nepers. */
  private static final double LARGEST_CHANGE = 0.8;

  private final DoubleFFT_1D fft = new DoubleFFT_1D(FFT_SIZE);
  private final int[] bandOfBin = new int[FFT_SIZE / 2];
  private final double[] window = new double[FFT_SIZE];

  TimbreMatch(SignalFormat format) {
    for (int k = 0; k < bandOfBin.length; k++) {
      bandOfBin[k] = (int) (BANDS * format.warp(2 * Math.PI * k / FFT_SIZE) / Math.PI);
    }
    for (int n = 0; n < FFT_SIZE; n++) {
      window[n] = 0.5 - 0.5 * Math.cos(2 * Math.PI * n / FFT_SIZE);
    }
  }

  /** The equaliser for a voice that has none yet, from its speech with the examples' prosody. */
  public static Timbre measure(HsmmEngine voice, List<Example> examples, Workers workers) {
    TimbreMatch match = new TimbreMatch(voice.model().format());
    double[] recorded = new double[BANDS];
    double[] spoken = new double[BANDS];
    workers.fold(
        "Timbre",
        Workers.sample(examples, SAMPLE),
        example ->
            List.of(
                match.power(example.store().take(example.alignment().recording()).samples()),
                match.power(speak(voice, example))),
        powers -> {
          for (int band = 0; band < BANDS; band++) {
            recorded[band] += powers.get(0)[band];
            spoken[band] += powers.get(1)[band];
          }
        });
    return between(recorded, spoken);
  }

  /** At the level of the analysis, without the voice's own gain. */
  private static float[] speak(HsmmEngine voice, Example example) {
    HsmmUtterance utterance = voice.prepare(example.alignment().utterance());
    int[] frames = new int[example.contexts().length];
    Timeline timeline = example.alignment().timeline();
    Arrays.setAll(frames, i -> timeline.end(i) - timeline.start(i));
    short[] speech = utterance.render(frames, example.f0Hz()).readAll();
    float scale = (float) Math.pow(10, -voice.model().tuning().gainDb() / 20) / FULL_SCALE;
    float[] samples = new float[speech.length];
    for (int n = 0; n < samples.length; n++) {
      samples[n] = scale * speech[n];
    }
    return samples;
  }

  /** The power in each band, summed over time. */
  double[] power(float[] samples) {
    double[] power = new double[BANDS];
    double[] buffer = new double[FFT_SIZE];
    for (int start = 0; start + FFT_SIZE <= samples.length; start += FFT_SIZE / 2) {
      for (int n = 0; n < FFT_SIZE; n++) {
        buffer[n] = window[n] * samples[start + n];
      }
      fft.realForward(buffer);
      for (int k = 1; k < bandOfBin.length; k++) {
        power[bandOfBin[k]] += Math.pow(buffer[2 * k], 2) + Math.pow(buffer[2 * k + 1], 2);
      }
    }
    return power;
  }

  /** The cosine transform of the logarithm of the ratio of the amplitudes. */
  static Timbre between(double[] wanted, double[] present) {
    float[] offsets = new float[BANDS];
    for (int band = 0; band < BANDS; band++) {
      double shortfall = 0.5 * Math.log(wanted[band] / present[band]);
      double change = Math.max(-LARGEST_CHANGE, Math.min(LARGEST_CHANGE, shortfall));
      for (int m = 0; m < BANDS; m++) {
        double cosine = Math.cos(m * Math.PI * (band + 0.5) / BANDS);
        offsets[m] += (float) ((m == 0 ? 1 : 2) * change * cosine / BANDS);
      }
    }
    return new Timbre(offsets);
  }
}
