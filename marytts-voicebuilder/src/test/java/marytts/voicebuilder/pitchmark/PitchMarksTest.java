package marytts.voicebuilder.pitchmark;

import static marytts.voicebuilder.pitchmark.PulseTrain.RATE_HZ;
import static marytts.voicebuilder.pitchmark.PulseTrain.SHIFT;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import marytts.voicebuilder.pitchmark.PitchMarks.Mark;
import org.junit.Test;

public class PitchMarksTest {
  private static double[] voiced(List<Mark> marks) {
    return marks.stream().filter(Mark::voiced).mapToDouble(Mark::sample).toArray();
  }

  private static List<Mark> markAt(float[] samples, float hz) {
    float[] f0Hz = new float[samples.length / SHIFT];
    Arrays.fill(f0Hz, hz);
    return PitchMarks.find(samples, RATE_HZ, SHIFT, f0Hz);
  }

  @Test
  public void marksSitOnThePulsesAndAreEvenInSilence() {
    PulseTrain train = new PulseTrain().regular(110, 10).regular(125, 10).regular(140, 10);
    List<Mark> marks = PitchMarks.find(train.samples(), RATE_HZ, SHIFT, train.trueF0Hz());
    double[] voiced = voiced(marks);
    assertTrue(voiced.length >= train.pulses().size() - 2);
    for (double mark : voiced) {
      assertTrue(
          "mark at " + mark, train.pulses().stream().anyMatch(pulse -> Math.abs(pulse - mark) < 1));
    }
    for (int i = 1; !marks.get(i - 1).voiced(); i++) {
      assertEquals(i * marks.get(1).sample(), marks.get(i).sample(), 1e-6);
    }
    assertEquals(SHIFT, marks.get(1).sample(), 5);
  }

  @Test
  public void marksDoNotHopBetweenTwoPeaksThatTakeTurnsToBeHigher() {
    float[] samples = new float[4000];
    for (int start = 70; start < 3900; start += 100) {
      samples[start] = 1;
      samples[start + 18] = start % 200 == 70 ? 1.1f : 0.85f;
    }
    double[] marks = voiced(markAt(samples, 160));
    assertEquals(39, marks.length);
    for (int i = 1; i < marks.length; i++) {
      assertEquals(100, marks[i] - marks[i - 1], 0.1);
    }
  }

  @Test
  public void periodsAreExactToAFractionOfASample() {
    double period = 71.4;
    float[] samples = new float[4000];
    for (int n = 0; n < samples.length; n++) {
      for (int k = 1; k <= 8; k++) {
        samples[n] += (float) (Math.cos(2 * Math.PI * k * (n - 30) / period) / k);
      }
    }
    double[] marks = voiced(markAt(samples, 220));
    assertEquals(55, marks.length, 1);
    for (int i = 2; i < marks.length - 1; i++) {
      assertEquals(period, marks[i] - marks[i - 1], 0.1);
    }
  }

  @Test
  public void asymmetryTellsThePolarity() {
    PulseTrain train = new PulseTrain().regular(110, 20);
    float[] samples = train.samples();
    double upright = PitchMarks.peakAsymmetry(samples, SHIFT, train.trueF0Hz());
    for (int n = 0; n < samples.length; n++) {
      samples[n] = -samples[n];
    }
    assertTrue(upright > 0.1);
    assertEquals(-upright, PitchMarks.peakAsymmetry(samples, SHIFT, train.trueF0Hz()), 0);
  }

  @Test
  public void marksRiseAndCoverTheSignalWhateverTheTrackerSaid() {
    Random random = new Random(5);
    for (int trial = 0; trial < 100; trial++) {
      float[] samples = new float[SHIFT * (1 + random.nextInt(40))];
      for (int n = 0; n < samples.length; n++) {
        samples[n] = trial % 10 == 0 ? 0 : (float) random.nextGaussian();
      }
      float[] f0Hz = new float[samples.length / SHIFT];
      for (int t = 0; t < f0Hz.length; t++) {
        f0Hz[t] = random.nextInt(8) == 0 ? 0 : 40 + random.nextInt(500);
      }
      List<Mark> marks = PitchMarks.find(samples, RATE_HZ, SHIFT, f0Hz);
      assertEquals(0, marks.get(0).sample(), 0);
      assertEquals(samples.length, marks.get(marks.size() - 1).sample(), 0);
      for (int i = 1; i < marks.size(); i++) {
        double step = marks.get(i).sample() - marks.get(i - 1).sample();
        assertTrue("a step of " + step, step >= 1 && step <= 1.7 * RATE_HZ / 40);
      }
    }
  }
}
