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

  /** A flat spectrum, with half of each band's amplitude as noise. */
  private static SampleStream flat(SignalFormat format, Excitation kind, float f0Hz, double level) {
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
    return new Vocoder(format, kind).render(new Parameters(f0, tracks), 0);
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
    GrainTransform transform = new GrainTransform(16_000);
    MelCepstralFilter filter = new MelCepstralFilter(FORMAT, transform);
    float[] c = filter.newCoefficients();
    Random random = new Random(1);
    for (int m = 1; m <= FORMAT.order(); m++) {
      c[m] = (float) (2.5 * random.nextGaussian() / m);
    }
    c[0] = 0.3f;
    Spectrum response = new Spectrum(transform.bins());
    filter.response(c, new Spectrum(transform.bins()), response);
    for (int k = 0; k < transform.bins(); k++) {
      double logAmplitude = 0;
      double phase = -c[0] * transform.radians(k);
      for (int m = 1; m <= FORMAT.order(); m++) {
        logAmplitude += c[m] * Math.cos(m * FORMAT.warp(transform.radians(k)));
        phase -= c[m] * Math.sin(m * FORMAT.warp(transform.radians(k)));
      }
      assertEquals(Math.cos(phase), response.re()[k] / Math.exp(logAmplitude), 1e-3);
      assertEquals(Math.sin(phase), response.im()[k] / Math.exp(logAmplitude), 1e-3);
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
