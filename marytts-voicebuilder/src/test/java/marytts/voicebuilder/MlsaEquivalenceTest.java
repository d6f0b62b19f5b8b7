package marytts.voicebuilder;

import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Map;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.model.Excitation;
import marytts.hsmm.model.SignalFormat;
import marytts.hsmm.model.Stream;
import marytts.hsmm.synthesis.HsmmUtterance;
import marytts.hsmm.vocoder.Parameters;
import marytts.hsmm.vocoder.Vocoder;
import org.junit.Rule;
import org.junit.Test;

/** Our filter works in the frequency domain. SPTK's works sample by sample. */
public class MlsaEquivalenceTest {
  private static final int PERIOD = 125;

  @Rule public final Tools tools = new Tools();

  private final HsmmUtterance utterance =
      Shipped.voice("pt_BR").prepare(Shipped.utterance("pt_BR", "Leila tem um lindo jardim."));
  private final Timeline timeline = utterance.timeline(utterance.predictFrames(1));
  private final double[][] cepstra = utterance.track(Stream.SPECTRUM, timeline);

  @Test
  public void aSteadyFilterGivesTheSameWaveformAsMlsadf() throws Exception {
    for (int segment = 1; segment < timeline.segments().size() - 1; segment += 2) {
      double[][] steady = new double[40][];
      Arrays.fill(steady, cepstra[(timeline.start(segment) + timeline.end(segment)) / 2].clone());
      steady[0][0] = -5.5;
      double decibels = signalToDifference(steady);
      assertTrue(timeline.segments().get(segment) + ": " + decibels, decibels > 30);
    }
  }

  /** Ours holds the filter for one pulse's response, while mlsadf goes on changing it. */
  @Test
  public void aMovingFilterStaysClose() throws Exception {
    double decibels = signalToDifference(cepstra);
    assertTrue(decibels + " dB", decibels > 12);
  }

  private double signalToDifference(double[][] track) throws Exception {
    float[] f0Hz = new float[track.length];
    Arrays.fill(f0Hz, 16_000f / PERIOD);
    short[] ours =
        new Vocoder(SignalFormat.forRate(16_000), Excitation.PULSE)
            .render(new Parameters(f0Hz, Map.of(Stream.SPECTRUM, track)), 0)
            .readAll();
    float[] pulses = new float[ours.length];
    for (int n = 0; n < pulses.length; n += PERIOD) {
      pulses[n] = (float) (32_700 * Math.sqrt(PERIOD));
    }
    tools.write("pulses", pulses);
    tools.write("cepstra", Tools.floats(track));
    float[] theirs = Tools.floats(tools.run("sptk mlsadf -m 39 -a 0.42 -p 80 -P 5 cepstra pulses"));
    double signal = 0;
    double difference = 0;
    double dc = 0;
    for (int n = 0; n < theirs.length; n++) {
      double withoutDc = theirs[n] - dc;
      dc += 2 * Math.PI * 25 / 16_000 * withoutDc;
      if (n > PERIOD) {
        signal += withoutDc * withoutDc;
        difference += (withoutDc - ours[n]) * (withoutDc - ours[n]);
      }
    }
    return 10 * Math.log10(signal / difference);
  }
}
