package marytts.voicebuilder.internal.room;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import marytts.voicebuilder.Reader;
import marytts.voicebuilder.corpus.Problem;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.work.Progress;
import marytts.voicebuilder.work.Workers;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class RoomTest {
  private static final int RATE_HZ = Reader.RATE_HZ;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Room survey(UnaryOperator<float[]> room) throws IOException {
    List<Recording> recordings = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      recordings.add(
          new Recording(
              "s" + i, "", Reader.write(temporary.newFile().toPath(), room.apply(Reader.say(i)))));
    }
    try (Workers workers = new Workers(1, Progress.SILENT)) {
      return Room.survey(recordings, RATE_HZ, workers);
    }
  }

  private static float[] plus(float[] speech, IntToDoubleFunction sound) {
    float[] sum = speech.clone();
    for (int n = 0; n < sum.length; n++) {
      sum[n] += (float) sound.applyAsDouble(n);
    }
    return sum;
  }

  private static float[] hissing(float[] speech, double level) {
    Random random = new Random(1);
    return plus(speech, n -> level * random.nextGaussian());
  }

  private static float[] humming(float[] speech) {
    double radians = 2 * Math.PI * 49.93 / RATE_HZ;
    return plus(
        hissing(speech, 1e-4),
        n -> 0.02 * Math.sin(radians * n) + 0.02 * Math.cos(3 * radians * n));
  }

  /** Sparse reflections that fall by 60 dB in 0.7 s, with as much energy as the direct sound. */
  private static float[] echoing(float[] speech) {
    Random random = new Random(2);
    float[] heard = speech.clone();
    for (int reflection = 1; reflection < 350; reflection++) {
      double seconds = 0.002 * (reflection + random.nextDouble());
      float gain = (float) ((random.nextBoolean() ? 0.2 : -0.2) * Math.pow(10, -3 * seconds / 0.7));
      int delay = (int) (seconds * RATE_HZ);
      for (int n = delay; n < heard.length; n++) {
        heard[n] += gain * speech[n - delay];
      }
    }
    return heard;
  }

  private static double errorDb(float[] clean, float[] other) {
    return 10
        * Math.log10(
            IntStream.range(0, clean.length)
                .mapToDouble(n -> Math.pow(clean[n] - other[n], 2))
                .sum());
  }

  @Test
  public void aQuietRoomHasNoProblemAndIsLeftAlone() throws IOException {
    assertEquals(List.of(), survey(speech -> hissing(speech, 1e-4)).problems(false));
    float[] quiet = hissing(Reader.say(0), 1e-4);
    assertArrayEquals(quiet, Denoiser.clean(quiet, RATE_HZ), 0);
  }

  @Test
  public void theMeasureFollowsTheNoise() throws IOException {
    Room noisy = survey(speech -> hissing(speech, 0.02));
    assertTrue(noisy.isNoisy());
    assertEquals(0, noisy.humHz());
    assertEquals(6, survey(speech -> hissing(speech, 0.01)).snrDb() - noisy.snrDb(), 1.5);
  }

  @Test
  public void noiseAndHumAreRemoved() throws IOException {
    assertEquals(50, survey(RoomTest::humming).humHz());
    assertRemoves(6, speech -> hissing(speech, 0.02));
    assertRemoves(18, RoomTest::humming);
  }

  private static void assertRemoves(double leastDb, UnaryOperator<float[]> room) {
    float[] clean = Reader.say(0);
    float[] heard = room.apply(clean);
    double removedDb = errorDb(clean, heard) - errorDb(clean, Denoiser.clean(heard, RATE_HZ));
    assertTrue(removedDb + " dB", removedDb > leastDb);
  }

  @Test
  public void anEchoIsMeasuredAndNotTakenForNoise() throws IOException {
    Room hall = survey(RoomTest::echoing);
    assertEquals(0.7, hall.echoSeconds(), 0.25);
    assertEquals(
        List.of(Problem.Kind.ECHO), hall.problems(false).stream().map(Problem::kind).toList());
  }
}
