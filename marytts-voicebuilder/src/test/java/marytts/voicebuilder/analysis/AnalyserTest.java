package marytts.voicebuilder.analysis;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Random;
import marytts.hsmm.model.Excitation;
import marytts.hsmm.model.SignalFormat;
import marytts.hsmm.model.Stream;
import marytts.voicebuilder.Shipped;
import marytts.voicebuilder.Tools;
import org.junit.Rule;
import org.junit.Test;

public class AnalyserTest {
  private static final SignalFormat FORMAT = SignalFormat.forRate(16_000);
  private static final int FRAMES = 200;
  private static final double[] VOWEL =
      Arrays.copyOf(new double[] {-4, 1.6, -0.3, 0.6, -0.5, -0.2, 0.25, -0.2, 0.1, 0.15, -0.1}, 40);

  @Rule public final Tools tools = new Tools();

  /** The mean of a stream over the frames away from the ends. */
  private static double[] mean(float[] samples, Excitation kind, Stream stream) {
    double[][] track =
        new Analyser(FORMAT, kind, new PitchRange(70, 400))
            .analyse(new Take(samples, 0, 0))
            .track(stream);
    double[] mean = new double[track[0].length];
    Arrays.setAll(
        mean,
        m ->
            Arrays.stream(track, 20, track.length - 20)
                .mapToDouble(row -> row[m])
                .average()
                .orElseThrow());
    return mean;
  }

  /** Harmonics of equal amplitude and unit power in all, plus white noise. */
  private static float[] source(double f0Hz, double noise) {
    float[] samples = new float[FRAMES * 80];
    Random random = new Random(1);
    int harmonics = (int) (7999 / f0Hz);
    for (int n = 0; n < samples.length; n++) {
      double sum = 0;
      for (int h = 1; h <= harmonics; h++) {
        sum += Math.cos(2 * Math.PI * h * f0Hz * n / 16_000);
      }
      samples[n] = (float) (sum * Math.sqrt(2.0 / harmonics) + noise * random.nextGaussian());
    }
    return samples;
  }

  @Test
  public void recoversTheFilterThatSptkAppliedWhateverThePitch() throws Exception {
    double[][] steady = new double[FRAMES + 1][];
    Arrays.fill(steady, VOWEL);
    tools.write("cepstra", Tools.floats(steady));
    for (double f0Hz : new double[] {97, 151, 233}) {
      tools.write("source", source(f0Hz, 0));
      float[] speech =
          Tools.floats(tools.run("sptk mlsadf -m 39 -a 0.42 -p 80 -P 5 cepstra source"));
      assertArrayEquals(f0Hz + " Hz", VOWEL, mean(speech, Excitation.PULSE, Stream.SPECTRUM), 0.06);
    }
  }

  @Test
  public void theMelFitIsSptksFrequencyTransform() throws Exception {
    EnvelopeEstimator estimator = new EnvelopeEstimator(16_000);
    double[] cepstrum =
        Arrays.copyOf(
            estimator.cepstrum(Shipped.say("pt_BR", "Leila."), 4000, 130), estimator.length());
    tools.write("cepstrum", Tools.floats(cepstrum));
    assertArrayEquals(
        Tools.floats(tools.run("sptk freqt -m 511 -M 39 -a 0 -A 0.42 cepstrum")),
        new MelCepstralFit(FORMAT, cepstrum.length).fit(cepstrum),
        1e-4f);
  }

  @Test
  public void aperiodicityIsTheShareOfNoise() {
    float[] f0Hz = new float[FRAMES];
    Arrays.fill(f0Hz, 123);
    for (double noise : new double[] {0.1, 0.5}) {
      AperiodicityEstimator estimator =
          new AperiodicityEstimator(FORMAT, source(123, noise), f0Hz, new PitchRange(70, 400));
      double[] bands = new double[SignalFormat.BANDS];
      for (int t = 20; t < 180; t++) {
        float[] frame = estimator.at(t);
        Arrays.setAll(bands, b -> bands[b] + frame[b] / 160);
      }
      for (double band : bands) {
        assertEquals(0.5 * Math.log(noise * noise / (1 + noise * noise)), band, 0.12);
      }
    }
  }

  @Test
  public void voicingStrengthIsTheShareOfPeriodicPower() {
    for (double strength : mean(source(123, 0.5), Excitation.FOURIER, Stream.VOICING_STRENGTH)) {
      assertEquals(1 / 1.25, strength, 0.04);
    }
  }

  @Test
  public void fourierMagnitudesShowWhatTheEnvelopeMisses() {
    float[] samples = source(200, 0);
    for (int n = 0; n < samples.length; n++) {
      samples[n] += (float) (Math.sqrt(2.0 / 39) * Math.cos(2 * Math.PI * 5 * 200 * n / 16_000));
    }
    float[] magnitudes =
        new MelpAnalyser(FORMAT, samples).fourierMagnitudes(100, 200, new float[40]);
    assertEquals(Math.log(2), magnitudes[4] - magnitudes[12], 0.1);
    assertEquals(0, magnitudes[20], 0.1);
  }

  @Test
  public void aTakeIsTheSameWhateverTheLevelAndTheSilenceAroundIt() {
    float[] speech = Shipped.say("pt_BR", "Leila tem um lindo jardim.");
    float[] quiet = new float[speech.length + 64_000];
    for (int n = 0; n < speech.length; n++) {
      quiet[32_000 + n] = 0.05f * speech[n];
    }
    Take plain = Take.of(speech, FORMAT);
    Take padded = Take.of(quiet, FORMAT);
    assertEquals(plain.firstFrame() + 400, padded.firstFrame());
    assertArrayEquals(plain.samples(), padded.samples(), 1e-3f);
    assertTrue(padded.samples()[padded.samples().length - 1] != 0);
    assertThrows(Take.NoSpeechException.class, () -> Take.of(new float[16_000], FORMAT));
  }
}
