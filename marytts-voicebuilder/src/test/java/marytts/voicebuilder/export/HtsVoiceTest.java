package marytts.voicebuilder.export;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.util.Map;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.label.ContextLabels;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.VoiceModel;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.hsmm.synthesis.HsmmUtterance;
import marytts.language.common.utterance.Utterance;
import marytts.voicebuilder.Shipped;
import marytts.voicebuilder.Tools;
import org.junit.Rule;
import org.junit.Test;

/** hts_engine, given our labels and our exported voice, must generate what our trees do. */
public class HtsVoiceTest {
  @Rule public final Tools tools = new Tools();

  @Test
  public void portuguese() throws Exception {
    compare(
        "pt_BR",
        "Quando eu vim para cá, eu sempre gostei de jogar futebol com os meus dois irmãos mais"
            + " velhos e os primos.");
  }

  @Test
  public void vietnamese() throws Exception {
    compare("vi", "Xin chào Việt Nam, những bãi biển ở đây thật đẹp và nổi tiếng.");
  }

  private void export(VoiceModel model, Utterance utterance, boolean gv) throws Exception {
    Files.write(tools.file("voice"), HtsVoice.toBytes(model, gv, "Crédito,\n".repeat(300)));
    Files.write(tools.file("labels"), new ContextLabels(model.language()).format(utterance));
    tools.run("hts_engine -m voice -od durations -om cepstra -of pitch -or speech labels");
  }

  private void compare(String locale, String sentence) throws Exception {
    VoiceModel model = Shipped.voice(locale).model();
    Utterance utterance = Shipped.utterance(locale, sentence);
    export(model, utterance, false);
    HsmmUtterance ours = new HsmmEngine(model.withSections(Map.of())).prepare(utterance);
    int[] frames = ours.predictFrames(1);
    assertArrayEquals(
        frames,
        Files.readAllLines(tools.file("durations")).stream()
            .map(line -> line.split(" "))
            .mapToInt(f -> (int) Math.round((Long.parseLong(f[1]) - Long.parseLong(f[0])) / 5e4))
            .toArray());

    Timeline timeline = ours.timeline(frames);
    double[][] cepstra = ours.track(Stream.SPECTRUM, timeline);
    for (double[] frame : cepstra) {
      frame[0] += HtsVoice.energyOffset(model);
    }
    assertArrayEquals(Tools.floats(cepstra), read("cepstra"), 1e-5f);

    double[][] logF0 = ours.track(Stream.LOG_F0, timeline);
    float[] theirs = read("pitch");
    for (int t = 0; t < logF0.length; t++) {
      assertEquals(logF0[t] == null ? -1e10 : logF0[t][0], theirs[t], 1e-5);
    }
  }

  @Test
  public void theGlobalVarianceWidensHtsEnginesCepstra() throws Exception {
    Utterance utterance = Shipped.utterance("pt_BR", "Leila tem um lindo jardim.");
    double[] fineDetail = new double[2];
    for (int gv = 0; gv < 2; gv++) {
      export(Shipped.voice("pt_BR").model(), utterance, gv == 1);
      float[] cepstra = read("cepstra");
      for (int i = 30; i < cepstra.length; i += 40) {
        fineDetail[gv] += cepstra[i] * cepstra[i];
      }
    }
    assertTrue(fineDetail[1] > 1.2 * fineDetail[0] && fineDetail[1] < 6 * fineDetail[0]);
  }

  private float[] read(String name) throws Exception {
    return Tools.floats(Files.readAllBytes(tools.file(name)));
  }
}
