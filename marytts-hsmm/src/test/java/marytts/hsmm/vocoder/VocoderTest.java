package marytts.hsmm.vocoder;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.model.Excitation;
import marytts.hsmm.model.SignalFormat;
import marytts.hsmm.model.Stream;
import org.junit.Test;

public class VocoderTest {
  private static final SignalFormat FORMAT = SignalFormat.forRate(16_000);
  private static final int FRAMES = 400;
  private static final double LEVEL = 0.02;

  private static SampleStream flat(SignalFormat format, Excitation kind, float f0Hz, double level) {
    return new Vocoder(format, kind).render(parameters(format, f0Hz, level), 0);
  }

  /** A flat spectrum, with half of each band's amplitude as noise. */
  private static Parameters parameters(SignalFormat format, float f0Hz, double level) {
    Map<Stream, double[][]> tracks = new EnumMap<>(Stream.class);
    for (Stream stream : Stream.values()) {
      double[] row = new double[format.size(stream)];
      switch (stream) {
        case SPECTRUM -> row[0] = Math.log(level);
        case APERIODICITY -> Arrays.fill(row, Math.log(0.5));
        case VOICING_STRENGTH -> Arrays.fill(row, 0.75);
        default -> Arrays.fill(row, 0);
      }
      double[][] track = new double[FRAMES][];
      Arrays.fill(track, row);
      tracks.put(stream, track);
    }
    float[] f0 = new float[FRAMES];
    Arrays.fill(f0, f0Hz);
    return new Parameters(f0, tracks);
  }

  private static double correlation(short[] samples, int lag) {
    double sum = 0;
    for (int n = lag; n < samples.length; n++) {
      sum += (double) samples[n] * samples[n - lag];
    }
    return sum / (samples.length - lag) / (32_700.0 * 32_700);
  }

  @Test
  public void theResponseIsTheExponentialOfTheWarpedCepstrum() {
    assertResponse(new GrainTransform(256));
    assertResponse(new GrainTransform(1024));
  }

  @Test
  public void harmonicsGetTheirMagnitudesInOneBatchOnly() {
    HarmonicGains gains = new HarmonicGains(12);
    gains.shape(new double[] {Math.log(2), Math.log(4)}, 0.5, 1);
    float[] expected = {2, 2, 2, 3, 4, 2.5f, 1, 1, 1, 1, 1, 1};
    for (int bin = 0; bin < expected.length; bin++) {
      float[] pulses = {1, 1};
      gains.applyOnce(bin, pulses, 2);
      gains.applyOnce(bin, pulses, 2);
      assertArrayEquals(new float[] {1, expected[bin]}, pulses, 1e-6f);
    }
  }

  private static void assertResponse(GrainTransform transform) {
    MelCepstralFilter filter = new MelCepstralFilter(FORMAT, transform);
    MelCepstralFilter.Buffer buffer = filter.newBuffer();
    float[] c = new float[FORMAT.order() + 1];
    Random random = new Random(1);
    for (int m = 1; m <= FORMAT.order(); m++) {
      c[m] = (float) (2.5 * random.nextGaussian() / m);
      buffer.cepstra().re()[m][0] = c[m];
    }
    buffer.delays()[0] = 0.3f;
    filter.prepare(buffer, 1);
    float[] re = new float[1];
    float[] im = new float[1];
    for (int k = 0; k < transform.bins(); k++) {
      double logAmplitude = 0;
      double phase = -0.3 * transform.radians(k);
      for (int m = 1; m <= FORMAT.order(); m++) {
        logAmplitude += c[m] * Math.cos(m * FORMAT.warp(transform.radians(k)));
        phase -= c[m] * Math.sin(m * FORMAT.warp(transform.radians(k)));
      }
      filter.response(buffer, k, re, im, 1);
      assertEquals(Math.cos(phase), re[0] / Math.exp(logAmplitude), 0.01);
      assertEquals(Math.sin(phase), im[0] / Math.exp(logAmplitude), 0.01);
    }
  }

  @Test
  public void theTransformGivesEachLaneItsOwnCosine() {
    GrainTransform transform = new GrainTransform(256);
    Spectrum spectrum = new Spectrum(transform.bins(), transform.bins());
    for (int k = 0; k < transform.bins(); k++) {
      spectrum.re()[k][k] = (float) Math.cos(k);
      spectrum.im()[k][k] = (float) Math.sin(k);
    }
    transform.inverse(spectrum, transform.bins());
    float[][] samples = transform.samples(spectrum);
    for (int k = 0; k < transform.bins(); k++) {
      int images = k == 0 || k == transform.bins() - 1 ? 1 : 2;
      for (int n = 0; n < transform.size(); n++) {
        assertEquals(images * Math.cos(n * transform.radians(k) + k), samples[n][k], 1e-5);
      }
    }
  }

  @Test
  public void dispersionHasThePhaseOfItsTriangle() {
    for (double radians = 0.05; radians < Math.PI; radians += 0.1) {
      double re = 0;
      double im = 0;
      for (int n = 1; n < 55; n++) {
        double height = n <= 10 ? n / 10.0 : (55 - n) / 45.0;
        re += height * Math.cos(radians * n);
        im += height * Math.sin(radians * n);
      }
      assertEquals(1, Math.cos(Math.atan2(im, re) - PulseDispersion.phase(radians, 16_000)), 1e-9);
    }
  }

  @Test
  public void levellingTakesBackItsShareAboveTheSpeechLevelOnly() {
    Vocoder vocoder = new Vocoder(FORMAT, Excitation.PULSE, 0.5);
    for (double[] levels : new double[][] {{0.02, 0.02}, {0.08, Math.sqrt(0.08 * 0.05)}}) {
      short[] samples = vocoder.render(parameters(FORMAT, 400, levels[0]), 0).readAll();
      assertEquals(levels[1], Math.sqrt(correlation(samples, 0)), 0.03 * levels[1]);
    }
  }

  @Test
  public void everyExcitationHasUnitPowerAtAnyPitchAndRate() {
    for (int rateHz : new int[] {16_000, 22_050, 48_000}) {
      for (Excitation kind : Excitation.values()) {
        for (float f0Hz : new float[] {0, 83, 311}) {
          short[] samples = flat(SignalFormat.forRate(rateHz), kind, f0Hz, LEVEL).readAll();
          assertEquals(kind + " " + f0Hz, LEVEL, Math.sqrt(correlation(samples, 0)), 0.04 * LEVEL);
        }
      }
    }
  }

  @Test
  public void mixingLowersThePeriodicityByTheNoisesShare() {
    for (Excitation kind : Excitation.values()) {
      short[] samples = flat(FORMAT, kind, 100, LEVEL).readAll();
      double noise = kind == Excitation.PULSE ? 0 : 0.5 * MixedExcitation.BREATH_SHARE;
      assertEquals(
          kind.name(),
          1 - noise * noise,
          correlation(samples, 160) / correlation(samples, 0),
          0.02);
    }
  }

  @Test
  public void storedNoiseDoesNotRepeatAtTheFrameRate() {
    short[] samples = flat(FORMAT, Excitation.PULSE, 0, LEVEL).readAll();
    for (int lag = 1; lag < 800; lag++) {
      assertEquals(0, correlation(samples, lag) / correlation(samples, 0), 0.03);
    }
  }

  @Test
  public void dispersionLowersThePeaks() {
    assertTrue(
        peak(flat(FORMAT, Excitation.FOURIER, 100, LEVEL).readAll())
            < 0.85 * peak(flat(FORMAT, Excitation.APERIODICITY, 100, LEVEL).readAll()));
  }

  private static int peak(short[] samples) {
    int peak = 0;
    for (short sample : samples) {
      peak = Math.max(peak, Math.abs(sample));
    }
    return peak;
  }

  @Test
  public void aSignalFarTooLoudNeitherClipsNorStartsOnAClick() {
    short[] samples = flat(FORMAT, Excitation.PULSE, 100, 1).readAll();
    assertTrue(peak(samples) > 30_000 && peak(samples) < Short.MAX_VALUE);
    assertTrue("a pulse must not wrap round", samples[1600] > 30_000);
    assertEquals(0, samples[0]);
    assertEquals(0, samples[samples.length - 1]);
  }

  @Test
  public void theSamplesDoNotDependOnHowTheyAreRead() {
    SampleStream stream = flat(FORMAT, Excitation.APERIODICITY, 137, LEVEL);
    short[] pieces = new short[stream.length()];
    Random random = new Random(2);
    for (int done = 0; done < pieces.length; ) {
      done += stream.read(pieces, done, 1 + random.nextInt(done < 200 ? 20 : 3000));
    }
    assertEquals(0, stream.read(new short[1], 0, 1));
    assertArrayEquals(flat(FORMAT, Excitation.APERIODICITY, 137, LEVEL).readAll(), pieces);
  }
}
