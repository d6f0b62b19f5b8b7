package marytts.psola.signal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import marytts.hsmm.engine.SampleStream;
import org.junit.Test;

public class PsolaStreamTest {
  private static final int RATE_HZ = 16000;
  private static final int SHIFT = 80;

  /** Half a second of a vowel with one formant, marked on its pulses. */
  private static Clip vowel(int period, double formantHz) {
    short[] samples = new short[8000];
    for (int n = 0; n < samples.length; n++) {
      double value = 0;
      for (int k = 1; k < period / 4; k++) {
        double offset = (k * (double) RATE_HZ / period - formantHz) / 150;
        value += Math.cos(2 * Math.PI * k * n / period) / (1 + offset * offset);
      }
      samples[n] = (short) (2000 * value);
    }
    return marked(samples, period, true);
  }

  private static Clip noise() {
    short[] samples = new short[8000];
    Random random = new Random(1);
    for (int n = 0; n < samples.length; n++) {
      samples[n] = (short) (3000 * random.nextGaussian());
    }
    return marked(samples, SHIFT, false);
  }

  private static Clip marked(short[] samples, int spacing, boolean voiced) {
    int count = samples.length / spacing;
    Clip clip = new Clip(samples, new float[count], new boolean[count]);
    for (int i = 0; i < count; i++) {
      clip.marks()[i] = i * spacing;
      clip.voiced()[i] = voiced;
    }
    return clip;
  }

  private static Placement place(Clip clip, int firstMark, int lastMark, double start, double end) {
    return new Placement(clip, firstMark, lastMark, start, end, 1, 160, 160);
  }

  private static PitchContour level(float hz) {
    return new PitchContour(new float[] {hz}, RATE_HZ, SHIFT);
  }

  private static short[] render(PitchContour pitch, int length, Placement... placements) {
    return new PsolaStream(List.of(placements), pitch, RATE_HZ, length).readAll();
  }

  private static double magnitudeAt(short[] samples, double hz) {
    double real = 0;
    double imaginary = 0;
    for (int n = 0; n < samples.length; n++) {
      double windowed = samples[n] * (1 - Math.cos(2 * Math.PI * n / samples.length));
      real += windowed * Math.cos(2 * Math.PI * hz * n / RATE_HZ);
      imaginary += windowed * Math.sin(2 * Math.PI * hz * n / RATE_HZ);
    }
    return Math.hypot(real, imaginary) / samples.length;
  }

  /** The largest second difference, which a click dominates. */
  private static int sharpestBend(short[] samples) {
    int sharpest = 0;
    for (int n = 2; n < samples.length; n++) {
      sharpest = Math.max(sharpest, Math.abs(samples[n] - 2 * samples[n - 1] + samples[n - 2]));
    }
    return sharpest;
  }

  @Test
  public void unchangedPitchAndLengthGiveBackAnySignal() {
    Random random = new Random(2);
    Clip clip = noise();
    for (int i = 1; i < clip.marks().length; i++) {
      clip.marks()[i] += 50 * random.nextFloat() - 25;
      clip.voiced()[i] = i % 20 < 12;
    }
    float[] marks = clip.marks();
    short[] output =
        render(
            PitchContour.AS_RECORDED,
            8000,
            place(clip, 10, 37, marks[10], marks[37]),
            place(clip, 37, 90, marks[37], marks[90]));
    int from = (int) marks[10] + 1;
    int to = (int) marks[89];
    assertArrayEquals(
        Arrays.copyOfRange(clip.samples(), from, to), Arrays.copyOfRange(output, from, to));
  }

  @Test
  public void askingForTheRecordedPitchGivesBackTheVowel() {
    Clip clip = vowel(100, 700);
    short[] output = render(level(160), 7000, place(clip, 0, 75, 0, 7500));
    assertArrayEquals(Arrays.copyOf(clip.samples(), 7000), output);
  }

  @Test
  public void pitchMovesAndTheFormantStays() {
    Clip clip = vowel(100, 700);
    for (float hz : new float[] {100, 700 / 3f}) {
      short[] output = render(level(hz), 12000, place(clip, 2, 78, 0, 12500));
      double formant = magnitudeAt(output, 700);
      assertTrue(formant > 3 * magnitudeAt(output, 700 - Math.round(400 / hz) * hz));
      assertTrue(formant > 3 * magnitudeAt(output, 700 + Math.round(400 / hz) * hz));
      assertTrue(formant > 1000 * magnitudeAt(output, 700 + hz / 2));
    }
  }

  @Test
  public void joinsAndEdgesDoNotClick() {
    Clip low = vowel(160, 400);
    Clip high = vowel(107, 500);
    int inside = Math.max(sharpestBend(low.samples()), sharpestBend(high.samples()));
    for (float hz : new float[] {80, 125, 190}) {
      short[] output =
          render(
              level(hz),
              6000,
              place(low, 5, 15, 503, 2011),
              place(high, 9, 20, 2011, 3500),
              place(low, 20, 30, 3500, 5000));
      assertTrue(sharpestBend(output) + " against " + inside, sharpestBend(output) < 1.3 * inside);
      assertArrayEquals(new short[200], Arrays.copyOf(output, 200));
      assertArrayEquals(new short[600], Arrays.copyOfRange(output, 5400, 6000));
    }
  }

  @Test
  public void aFadeThatRunsPastTheStartOfItsClipDoesNotClick() {
    Clip clip = vowel(100, 400);
    short[] output = render(level(160), 3000, place(clip, 1, 20, 500, 2400));
    assertTrue(sharpestBend(output) < 1.3 * sharpestBend(clip.samples()));
  }

  @Test
  public void stretchedNoiseGetsNoPitch() {
    short[] output = render(level(200), 21000, place(noise(), 5, 95, 0, 21600));
    double[] correlation = new double[300];
    for (int lag = 0; lag < correlation.length; lag++) {
      for (int n = lag; n < output.length; n++) {
        correlation[lag] += output[n] * output[n - lag];
      }
    }
    assertTrue(Arrays.stream(correlation).skip(20).max().orElseThrow() < 0.1 * correlation[0]);
  }

  @Test
  public void loudPeaksBendAndNeverWrapRound() {
    Clip clip = vowel(100, 700);
    short[] output =
        render(PitchContour.AS_RECORDED, 7000, new Placement(clip, 0, 75, 0, 7500, 20, 1, 1));
    for (int n = 0; n < output.length; n++) {
      assertEquals(Integer.signum(clip.samples()[n]), Integer.signum(output[n]));
    }
  }

  @Test(timeout = 20_000)
  public void anyPlanGivesTheSameSamplesHoweverItIsRead() {
    Random random = new Random(3);
    List<Clip> clips = List.of(vowel(100, 700), noise());
    for (int trial = 0; trial < 100; trial++) {
      List<Placement> plan = new ArrayList<>();
      int time = 0;
      for (int i = 0; i < trial % 8; i++) {
        int start = time + (random.nextBoolean() ? 0 : random.nextInt(300));
        int firstMark = random.nextInt(75);
        time = start + random.nextInt(4) * random.nextInt(300);
        plan.add(place(clips.get(i % 2), firstMark, firstMark + random.nextInt(5), start, time));
      }
      PitchContour pitch = level((float) Math.exp(12 * random.nextDouble() - 2));
      short[] whole = new PsolaStream(plan, pitch, RATE_HZ, time).readAll();
      SampleStream stream = new PsolaStream(plan, pitch, RATE_HZ, time);
      short[] inParts = new short[time];
      for (int done = 0; done < time; ) {
        done += stream.read(inParts, done, random.nextInt(200));
      }
      assertArrayEquals(whole, inParts);
      assertEquals(0, stream.read(inParts, 0, 1));
    }
  }
}
