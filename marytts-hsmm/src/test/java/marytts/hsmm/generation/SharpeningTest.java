package marytts.hsmm.generation;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import marytts.hsmm.model.GlobalVariance;
import marytts.hsmm.model.SignalFormat;
import org.junit.Test;

public class SharpeningTest {
  private static final GlobalVariance FOUR_FOR_ONE =
      new GlobalVariance(new float[] {4}, new float[] {1}, new float[] {1});

  private static double[][] square(int frames, double amplitude) {
    double[][] track = new double[frames][];
    Arrays.setAll(track, t -> new double[] {10 + (t % 2 == 0 ? amplitude : -amplitude)});
    return track;
  }

  @Test
  public void globalVarianceIsRestoredAboutTheMeanAndSilenceIsLeftAlone() {
    double[][] track = square(102, 1);
    boolean[] silent = new boolean[102];
    silent[0] = true;
    track[0][0] = -50;
    track[1] = null;
    VarianceScaling.apply(track, silent, FOUR_FOR_ONE, 1, 0);
    assertEquals(-50, track[0][0], 0);
    assertEquals(12, track[2][0], 1e-9);
    assertEquals(8, track[3][0], 1e-9);
  }

  @Test
  public void dimensionsBeforeTheFirstAreLeftAlone() {
    double[][] track = square(20, 1);
    VarianceScaling.apply(track, new boolean[20], FOUR_FOR_ONE, 1, 1);
    assertEquals(11, track[0][0], 0);
  }

  @Test
  public void aShortFlatTrackIsNotBlownUpToASentencesVariance() {
    double[][] track = square(20, 0.01);
    VarianceScaling.apply(track, new boolean[20], FOUR_FOR_ONE, 1, 0);
    assertEquals(10.02, track[0][0], 0.001);
  }

  @Test
  public void thePostfilterDeepensFormantsAndKeepsThePower() {
    SignalFormat format = SignalFormat.forRate(16_000);
    double[] frame = Arrays.copyOf(new double[] {-3, 1.5, -0.4, 0.7, -0.5, 0.2, 0.3}, 40);
    double before = logPower(frame, format);
    Postfilter.apply(new double[][] {frame}, format, 0.4);
    assertEquals(1.5, frame[1], 0);
    assertEquals(0.98, frame[3], 1e-9);
    assertEquals(before, logPower(frame, format), 1e-3);
  }

  private static double logPower(double[] frame, SignalFormat format) {
    double power = 0;
    for (int k = 0; k < 4000; k++) {
      double logAmplitude = 0;
      for (int m = 0; m < frame.length; m++) {
        logAmplitude += frame[m] * Math.cos(m * format.warp(Math.PI * (k + 0.5) / 4000));
      }
      power += Math.exp(2 * logAmplitude);
    }
    return Math.log(power);
  }
}
