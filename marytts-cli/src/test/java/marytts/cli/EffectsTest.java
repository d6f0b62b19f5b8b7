package marytts.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import marytts.MaryInterface;
import org.junit.Test;

/** The host's effects, measured on the tone voices, whose F0 is 180 and 220 Hz. */
public class EffectsTest {
  private static final Client CLIENT = TestHost.CLIENT;
  private static final String TEXT = "A menina viu a lua.";

  static String[] effect(String name, String parameters) {
    return new String[] {
      "effect_" + name + "_selected", "on", "effect_" + name + "_parameters", parameters
    };
  }

  @Test
  public void rateScalesDurationsEvenThoseThatADocumentFixes() throws IOException {
    double seconds = CLIENT.sound(TEXT).seconds();
    assertEquals(
        1.5 * seconds, CLIENT.sound(TEXT, effect("Rate", "durScale:1.5;")).seconds(), 1e-9);
    String fixed = CLIENT.convert(TEXT, "TEXT", "ACOUSTPARAMS", "pt");
    Sound slower = CLIENT.sound(fixed, "INPUT_TYPE", "ACOUSTPARAMS", "effect_Rate_selected", "on");
    assertEquals(1.5 * seconds, slower.seconds(), 1e-9);
  }

  @Test
  public void f0AddShiftsAndF0ScaleWidens() throws IOException {
    assertEquals(230, CLIENT.sound(TEXT, effect("F0Add", "f0Add:+50.0;")).lowestHz(), 1);
    Sound wide = CLIENT.sound(TEXT, effect("F0Scale", "f0Scale=2"));
    assertEquals(80, wide.highestHz() - wide.lowestHz(), 1);
  }

  @Test
  public void volumeMultipliesAndNeverWrapsAround() throws IOException {
    assertEquals(
        2 * ToneEngine.AMPLITUDE, CLIENT.sound(TEXT, effect("Volume", "amount:2")).peak(), 2);
    short[] plain = CLIENT.sound(TEXT).samples();
    short[] loud = CLIENT.sound(TEXT, effect("Volume", "amount:10")).samples();
    assertTrue(IntStream.range(0, plain.length).allMatch(i -> plain[i] * loud[i] >= 0));
  }

  @Test
  public void everyEffectChangesTheRealVoiceAndThoseOnSoundKeepItsLength() throws IOException {
    Sound plain = CLIENT.sound(TEXT, "VOICE", "ptbr-m001-hsmm");
    for (String line : CLIENT.get("/audioeffects").ok().text().lines().toList()) {
      String name = line.split(" ")[0];
      Sound changed =
          CLIENT.sound(
              TEXT,
              "VOICE",
              "ptbr-m001-hsmm",
              "effect_" + name + "_selected",
              "on",
              "effect_" + name + "_parameters",
              line.substring(name.length()));
      assertFalse(name, Arrays.equals(plain.samples(), changed.samples()));
      assertTrue(name, changed.peak() > 500);
      assertEquals(name, name.equals("Rate"), plain.samples().length != changed.samples().length);
    }
  }

  @Test
  public void noEffectLeaksIntoAConcurrentRequestOfTheHost() throws Exception {
    List<String> effects =
        List.of(
            "", "Rate(durScale:0.5)", "F0Add(f0Add:90)+Volume(amount:0.5)", "F0Scale(f0Scale:0)");
    List<Callable<short[]>> requests = new ArrayList<>();
    for (int i = 0; i < 10 * effects.size(); i++) {
      MaryInterface mary = TestHost.local("ptbr-m001-hsmm", "TEXT", "AUDIO");
      mary.setAudioEffects(effects.get(i % effects.size()));
      requests.add(() -> Sound.of(mary.generateAudio(TEXT)).samples());
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    List<Future<short[]>> together = threads.invokeAll(requests);
    threads.shutdown();
    for (int i = 0; i < effects.size(); i++) {
      short[] alone = requests.get(i).call();
      assertEquals(i == 0, Arrays.equals(alone, together.get(0).get()));
      for (int j = i; j < together.size(); j += effects.size()) {
        assertArrayEquals(alone, together.get(j).get());
      }
    }
  }
}
