package marytts.voicebuilder.pitchmark;

import static marytts.language.common.utterance.Glottalization.END;
import static marytts.language.common.utterance.Glottalization.MIDDLE;
import static marytts.voicebuilder.pitchmark.GlottalSettings.DEFAULTS;
import static marytts.voicebuilder.pitchmark.PulseTrain.RATE_HZ;
import static marytts.voicebuilder.pitchmark.PulseTrain.SHIFT;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import marytts.language.common.utterance.Glottalization;
import org.junit.Test;

public class GlottalF0Test {
  private static float[] refine(PulseTrain train, Glottalization where, GlottalSettings settings) {
    return refine(train.samples(), train.trackedF0Hz(), where, settings);
  }

  private static float[] refine(
      float[] samples, float[] f0Hz, Glottalization where, GlottalSettings settings) {
    return new GlottalF0(settings)
        .refine(samples, RATE_HZ, SHIFT, f0Hz, List.of(new GlottalSpan(0, f0Hz.length, where)));
  }

  private static int wrongFrames(float[] expected, float[] actual) {
    int wrong = 0;
    for (int t = 0; t < expected.length; t++) {
      wrong += Math.abs(expected[t] - actual[t]) > 0.03 * expected[t] ? 1 : 0;
    }
    return wrong;
  }

  @Test
  public void recoversCreakAtTheEndAndLeavesTheSilenceAfterIt() {
    PulseTrain train = new PulseTrain().regular(200, 20).creak(7, 13, 9, 17, 24, 12);
    assertArrayEquals(train.trueF0Hz(), refine(train, END, DEFAULTS), 1);
  }

  @Test
  public void recoversCreakInTheMiddle() {
    PulseTrain train = new PulseTrain().regular(200, 15).creak(9, 16, 21, 11, 7).regular(250, 15);
    assertArrayEquals(train.trueF0Hz(), refine(train, MIDDLE, DEFAULTS), 1);
  }

  @Test
  public void searchesBackwardOnlyForCreakInTheMiddle() {
    // The first step is longer than MaxPR allows, so the forward search gets nowhere.
    PulseTrain train = new PulseTrain().regular(250, 15).creak(22, 18, 12, 8).regular(200, 15);
    assertArrayEquals(train.trueF0Hz(), refine(train, MIDDLE, DEFAULTS), 1);
    assertTrue(wrongFrames(train.trueF0Hz(), refine(train, END, DEFAULTS)) >= 10);
  }

  @Test
  public void pulsesMoreThan25MsApartAreUnvoiced() {
    PulseTrain train = new PulseTrain().regular(200, 20).creak(11, 20, 32, 20);
    float[] expected = train.trueF0Hz();
    for (int t = 0; t < expected.length; t++) {
      expected[t] = expected[t] < 40 ? 0 : expected[t];
    }
    assertArrayEquals(expected, refine(train, END, DEFAULTS), 1);
  }

  @Test
  public void regularVoiceThatTheTrackerMissedIsNotHalved() {
    PulseTrain train = new PulseTrain().regular(200, 20).creak(5, 5, 5, 5, 5, 5, 5, 5);
    assertArrayEquals(train.trueF0Hz(), refine(train, END, DEFAULTS), 1);
  }

  @Test
  public void followsRandomCreak() {
    Random random = new Random(4);
    int missedBefore = 0;
    int wrongAfter = 0;
    for (int trial = 0; trial < 50; trial++) {
      double periodMs = 4 + 3 * random.nextDouble();
      PulseTrain train = new PulseTrain().regular(1000 / periodMs, 15);
      double[] creak = new double[8];
      for (int i = 0; i < creak.length; i++) {
        periodMs = Math.max(7, Math.min(24, periodMs * (0.55 + 1.4 * random.nextDouble())));
        creak[i] = periodMs;
      }
      train.creak(creak);
      missedBefore += wrongFrames(train.trueF0Hz(), train.trackedF0Hz());
      wrongAfter += wrongFrames(train.trueF0Hz(), refine(train, END, DEFAULTS));
    }
    assertTrue(wrongAfter + " of " + missedBefore, wrongAfter < 0.03 * missedBefore);
  }

  @Test
  public void polarityDoesNotMatter() {
    PulseTrain train = new PulseTrain().regular(200, 15).creak(9, 16, 21, 11, 7).regular(250, 15);
    float[] inverted = train.samples();
    for (int i = 0; i < inverted.length; i++) {
      inverted[i] = -inverted[i];
    }
    assertArrayEquals(
        refine(train, MIDDLE, DEFAULTS),
        refine(inverted, train.trackedF0Hz(), MIDDLE, DEFAULTS),
        0);
  }

  @Test
  public void settingsBoundTheSearch() {
    PulseTrain train = new PulseTrain().regular(200, 20).creak(12, 14, 16);
    assertEquals(0, wrongFrames(train.trueF0Hz(), refine(train, END, DEFAULTS)));
    assertTrue(
        wrongFrames(train.trueF0Hz(), refine(train, END, new GlottalSettings(0.4, 1.5, 0.4))) > 6);
    assertTrue(
        wrongFrames(train.trueF0Hz(), refine(train, END, new GlottalSettings(0.4, 2.7, 1))) > 6);
    PulseTrain shrinking = new PulseTrain().regular(200, 20).creak(10, 20, 9, 9);
    assertEquals(0, wrongFrames(shrinking.trueF0Hz(), refine(shrinking, END, DEFAULTS)));
    assertTrue(
        wrongFrames(
                shrinking.trueF0Hz(), refine(shrinking, END, new GlottalSettings(0.8, 2.7, 0.4)))
            > 1);
    assertThrows(IllegalArgumentException.class, () -> new GlottalSettings(1.2, 2.7, 0.4));
    assertThrows(IllegalArgumentException.class, () -> new GlottalSettings(0.4, Double.NaN, 0.4));
  }

  @Test
  public void framesOutsideTheSpansAndSpansWithoutVoiceStayAsTheyAre() {
    PulseTrain train = new PulseTrain().regular(200, 20).creak(7, 13, 9);
    float[] f0Hz = train.trackedF0Hz();
    f0Hz[f0Hz.length - 1] = 300;
    List<GlottalSpan> spans = List.of(new GlottalSpan(0, 5, MIDDLE), new GlottalSpan(12, 20, END));
    assertArrayEquals(
        f0Hz, new GlottalF0(DEFAULTS).refine(train.samples(), RATE_HZ, SHIFT, f0Hz, spans), 0);
  }

  @Test
  public void cleanupRemovesSpecksAndOctaveJumps() {
    float[] f0Hz = new float[30];
    Arrays.fill(f0Hz, 0, 5, 200);
    Arrays.fill(f0Hz, 6, 9, 210);
    Arrays.fill(f0Hz, 10, 15, 90);
    Arrays.fill(f0Hz, 24, 30, 220);
    float[] expected = f0Hz.clone();
    Arrays.fill(expected, 6, 9, 0);
    System.arraycopy(new float[] {206, 207, 208, 209, 210}, 0, expected, 10, 5);
    assertArrayEquals(expected, F0Cleanup.clean(f0Hz, 200), 1e-3f);
    Arrays.fill(f0Hz, 10, 15, 450);
    assertArrayEquals(expected, F0Cleanup.clean(f0Hz, 200), 1e-3f);
  }

  @Test
  public void combiningSplitsWhereBothSearchesAgreeAndMergesThatPair() {
    List<Integer> forward = List.of(0, 100, 220, 400, 470, 690);
    List<Integer> backward = List.of(160, 300, 410, 600, 800, 900);
    assertEquals(
        List.of(0, 100, 220, 405, 600, 800, 900), MarkMerger.combine(forward, backward, 0.4));
  }

  @Test
  public void combiningKeepsAPairThatIsAPeriodApart() {
    assertEquals(
        List.of(0, 100, 220, 400, 600, 700),
        MarkMerger.combine(List.of(0, 100, 220), List.of(400, 600, 700), 0.4));
  }
}
