package marytts.voicebuilder;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.internal.detail.DetailBank;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.VoiceModel;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.hsmm.synthesis.HsmmUtterance;
import marytts.language.common.utterance.Utterance;
import org.junit.Test;

/** A shipped voice beside the same voice without its detail. */
public class BorrowedDetailTest {
  private final Utterance utterance =
      Shipped.utterance("pt_BR", "O pato pequeno tocou a porta do quarto.");
  private final HsmmUtterance detailed = Shipped.voice("pt_BR").prepare(utterance);
  private final HsmmUtterance smooth = withoutDetail().prepare(utterance);

  private static HsmmEngine withoutDetail() {
    VoiceModel model = Shipped.voice("pt_BR").model();
    Map<String, ByteBuffer> sections = new HashMap<>(model.sections());
    sections.remove(DetailBank.SECTION);
    return new HsmmEngine(model.withSections(sections));
  }

  private static double[] loudness(HsmmUtterance prepared, double rate) {
    Timeline timeline = prepared.timeline(prepared.predictFrames(rate));
    double[][] cepstra =
        prepared.parameters(timeline, prepared.f0Hz(timeline)).tracks().get(Stream.SPECTRUM);
    return Arrays.stream(cepstra).mapToDouble(frame -> frame[0]).toArray();
  }

  private static double steepestRise(double[] track) {
    double steepest = 0;
    for (int t = 1; t < track.length; t++) {
      steepest = Math.max(steepest, track[t] - track[t - 1]);
    }
    return steepest;
  }

  @Test
  public void onsetsAreSharperAtAnyRateAndTheLevelStays() {
    for (double rate : new double[] {0.5, 1, 2}) {
      double[] with = loudness(detailed, rate);
      double[] without = loudness(smooth, rate);
      assertTrue("at " + rate, steepestRise(with) > 1.1 * steepestRise(without));
      assertEquals(
          Arrays.stream(without).average().orElseThrow(),
          Arrays.stream(with).average().orElseThrow(),
          0.03);
    }
  }

  @Test
  public void durationsAndPitchAreStillTheModels() {
    int[] frames = smooth.predictFrames(1);
    assertArrayEquals(frames, detailed.predictFrames(1));
    assertArrayEquals(smooth.predictF0Hz(frames), detailed.predictF0Hz(frames), 0);
  }

  @Test
  public void segmentsOfAnyLengthAndAWhisperAreSpoken() {
    int[] frames = detailed.predictFrames(1);
    Arrays.setAll(frames, i -> new int[] {0, 1, 3, 400}[i % 4]);
    float[] unvoiced = new float[Arrays.stream(frames).sum()];
    short[] samples = detailed.render(frames, unvoiced).readAll();
    assertEquals(unvoiced.length * Shipped.voice("pt_BR").frameShiftSamples(), samples.length);
    assertArrayEquals(samples, detailed.render(frames, unvoiced).readAll());
  }
}
