package marytts.voicebuilder.corpus;

import static marytts.voicebuilder.corpus.WavFiles.FLOAT;
import static marytts.voicebuilder.corpus.WavFiles.sine;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeNoException;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import marytts.voicebuilder.internal.audio.Sound;
import marytts.voicebuilder.internal.audio.SoundReader;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class AudioFilesTest {
  private static final float[] TONE = sine(440, 0.5, 16000, 0.5);

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  private float[] roundTrip(int rateHz, int bits, int toHz, float[]... channels)
      throws IOException {
    return AudioFiles.read(WavFiles.write(file("a.wav"), rateHz, bits, channels), toHz);
  }

  private Path convert(Path source, String name) throws InterruptedException {
    try {
      assertEquals(
          0, new ProcessBuilder("sox", source.toString(), file(name).toString()).start().waitFor());
    } catch (IOException e) {
      assumeNoException("needs sox", e);
    }
    return file(name);
  }

  private static float[] middle(float[] samples) {
    return Arrays.copyOfRange(samples, 1000, 3000);
  }

  @Test
  public void readsEveryDepth() throws IOException {
    for (int bits : new int[] {8, 16, 24, 32, FLOAT}) {
      float step = Math.max(1e-7f, Math.scalb(1f, 1 - Math.abs(bits)));
      assertArrayEquals(bits + " bits", TONE, roundTrip(16000, bits, 16000, TONE), step);
    }
  }

  @Test
  public void mixesChannelsUnlessThatLosesTheSpeech() throws IOException {
    float[] louder = sine(440, 0.7, 16000, 0.5);
    assertArrayEquals(sine(440, 0.6, 16000, 0.5), roundTrip(16000, 24, 16000, TONE, louder), 1e-6f);
    assertArrayEquals(TONE, roundTrip(16000, 24, 16000, new float[TONE.length], TONE), 1e-6f);
    assertArrayEquals(TONE, roundTrip(16000, 24, 16000, TONE, sine(440, -0.4, 16000, 0.5)), 1e-6f);
  }

  @Test
  public void scalesDownFloatsBeyondFullScale() throws IOException {
    assertArrayEquals(
        sine(1000, 1, 16000, 0.1),
        roundTrip(16000, FLOAT, 16000, sine(1000, 3, 16000, 0.1)),
        1e-6f);
  }

  @Test
  public void resamplingKeepsThePassbandInLevelAndPhase() throws IOException {
    for (int from : new int[] {16000, 22050, 44100, 44101, 48000}) {
      for (int to : new int[] {16000, 22050, 48000}) {
        double hz = 0.47 * Math.min(from, to);
        float[] actual = roundTrip(from, FLOAT, to, sine(hz, 0.5, from, 1));
        assertEquals(to, actual.length);
        assertArrayEquals(from + " to " + to, middle(sine(hz, 0.5, to, 1)), middle(actual), 5e-4f);
      }
    }
  }

  @Test
  public void resamplingLetsNothingFoldBack() throws IOException {
    for (double hz : new double[] {8010, 9000, 20000}) {
      float[] folded = middle(roundTrip(44100, FLOAT, 16000, sine(hz, 1, 44100, 0.3)));
      assertEquals(hz + " Hz", 0, Sound.peak(folded), 1e-4);
    }
  }

  @Test
  public void readsFlacAndExtensibleWavAsSoxWritesThem() throws Exception {
    Random random = new Random(1);
    float[] noisy = TONE.clone();
    for (int i = 0; i < noisy.length; i++) {
      noisy[i] += (float) (0.05 * random.nextGaussian());
    }
    for (int bits : new int[] {16, 24}) {
      Path wav = WavFiles.write(file("a.wav"), 48000, bits, TONE, noisy);
      for (String name : List.of("b.flac", "b.wav")) {
        assertArrayEquals(
            AudioFiles.read(wav, 48000), AudioFiles.read(convert(wav, name), 48000), 0);
      }
    }
  }

  @Test
  public void readsAWavWhoseRecorderDidNotKnowItsLength() throws IOException {
    byte[] bytes = Files.readAllBytes(WavFiles.write(file("a.wav"), 16000, 16, TONE));
    ByteBuffer.wrap(bytes).putInt(4, -1).putInt(40, -1);
    assertArrayEquals(TONE, AudioFiles.read(Files.write(file("a.wav"), bytes), 16000), 1e-4f);
  }

  @Test
  public void refusesFilesThatAreCutShort() throws Exception {
    Path wav = WavFiles.write(file("a.wav"), 16000, 16, TONE);
    for (Path whole : List.of(wav, convert(wav, "a.flac"))) {
      byte[] bytes = Files.readAllBytes(whole);
      for (int length : new int[] {0, 3, 20, 50, bytes.length - 10}) {
        Path cut = Files.write(file("cut"), Arrays.copyOf(bytes, length));
        IOException e = assertThrows(IOException.class, () -> AudioFiles.read(cut, 16000));
        assertTrue(e.getMessage(), e.getMessage().startsWith(cut + ": "));
      }
    }
  }

  @Test(timeout = 30_000)
  public void damageIsAnErrorAndNeverACrash() throws Exception {
    Path wav = WavFiles.write(file("a.wav"), 16000, 16, TONE);
    byte[] flac = Files.readAllBytes(convert(wav, "a.flac"));
    Random random = new Random(2);
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      byte[] frames = flac.clone();
      frames[200 + random.nextInt(frames.length - 200)] ^= (byte) (1 + random.nextInt(255));
      assertThrows(IOException.class, () -> SoundReader.readAll(Files.write(file("bad"), frames)));
      byte[] header = trial % 2 == 0 ? Files.readAllBytes(wav) : flac.clone();
      header[random.nextInt(trial % 2 == 0 ? 44 : 120)] = (byte) random.nextInt();
      try {
        SoundReader.readAll(Files.write(file("bad"), header));
      } catch (IOException e) {
        refused++;
      }
    }
    assertTrue("refused " + refused, refused > 50);
  }
}
