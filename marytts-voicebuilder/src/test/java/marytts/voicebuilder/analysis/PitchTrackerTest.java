package marytts.voicebuilder.analysis;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import marytts.hsmm.model.SignalFormat;
import marytts.voicebuilder.Shipped;
import marytts.voicebuilder.Tools;
import marytts.voicebuilder.corpus.AudioFiles;
import marytts.voicebuilder.corpus.Corpus;
import marytts.voicebuilder.corpus.Recording;
import org.junit.Rule;
import org.junit.Test;

public class PitchTrackerTest {
  private static final SignalFormat FORMAT = SignalFormat.forRate(16_000);

  @Rule public final Tools tools = new Tools();

  @Test
  public void followsAGlideWithoutItsFundamentalAndStopsInNoise() {
    for (int rateHz : new int[] {16_000, 22_050, 48_000}) {
      SignalFormat format = SignalFormat.forRate(rateHz);
      float[] samples = new float[3 * rateHz / 2];
      Random random = new Random(1);
      double phase = 0;
      for (int n = 0; n < samples.length; n++) {
        phase += 2 * Math.PI * 80 * Math.pow(4, (double) n / rateHz) / rateHz;
        for (int harmonic = 2; harmonic < 9 && n < rateHz; harmonic++) {
          samples[n] += (float) (0.1 * Math.sin(harmonic * phase) / harmonic);
        }
        samples[n] += (float) (0.01 * random.nextGaussian());
      }
      float[] f0Hz = new PitchTracker(format, PitchRange.ANY_SPEAKER).track(samples);
      for (int t = 5; t < 195; t++) {
        assertEquals(1, f0Hz[t] / (80 * Math.pow(4, t * format.frameSeconds())), 0.01);
      }
      for (int t = 206; t < f0Hz.length; t++) {
        assertEquals(0, f0Hz[t], 0);
      }
    }
  }

  @Test
  public void agreesWithPraatOnSyntheticSpeech() throws Exception {
    assertAgreement(List.of(Shipped.say("pt_BR", "Leila tem um lindo jardim na frente de casa.")));
  }

  @Test
  public void agreesWithPraatOnRecordings() throws Exception {
    Path speech = Path.of(System.getProperty("shared.dir", ""), "data", "speech");
    assumeTrue("needs the recordings in shared.dir", Files.isDirectory(speech));
    for (String language : List.of("pt", "vi")) {
      List<float[]> takes = new ArrayList<>();
      for (Recording recording :
          Corpus.open(speech.resolve(language + "/train")).recordings().subList(0, 8)) {
        takes.add(Take.of(AudioFiles.read(recording.audio(), 16_000), FORMAT).samples());
      }
      assertAgreement(takes);
    }
  }

  private void assertAgreement(List<float[]> takes) throws Exception {
    PitchTracker wide = new PitchTracker(FORMAT, PitchRange.ANY_SPEAKER);
    PitchTracker tracker =
        new PitchTracker(FORMAT, PitchRange.around(takes.stream().map(wide::track).toList()));
    double frames = 0;
    double voicingErrors = 0;
    List<Double> errors = new ArrayList<>();
    for (float[] samples : takes) {
      float[] ours = tracker.track(samples);
      double[] praats = tools.praatPitch(samples);
      for (int t = 0; t < ours.length; t++, frames++) {
        voicingErrors += ours[t] > 0 == praats[t] > 0 ? 0 : 1;
        if (ours[t] > 0 && praats[t] > 0) {
          errors.add(Math.abs(Math.log(ours[t] / praats[t])));
        }
      }
    }
    errors.sort(null);
    assertTrue("voicing " + voicingErrors / frames, voicingErrors / frames < 0.07);
    assertTrue("median error", errors.get(errors.size() / 2) < 0.01);
    assertTrue("gross errors", errors.get(errors.size() * 98 / 100) < 0.2);
  }
}
