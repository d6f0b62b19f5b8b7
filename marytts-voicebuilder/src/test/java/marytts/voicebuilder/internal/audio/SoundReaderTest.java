package marytts.voicebuilder.internal.audio;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import marytts.voicebuilder.Tools;
import org.junit.Rule;
import org.junit.Test;

/** Files that ffmpeg wrote must decode to what ffmpeg itself reads from them. */
public class SoundReaderTest {
  private static final String SWEEP =
      "-f lavfi -i aevalsrc=0.4*sin(2*PI*t*(200+600*t)):d=1:s=48000";

  @Rule public final Tools tools = new Tools();

  /** Each output is its options, then its name. */
  private void encode(String... outputs) throws Exception {
    tools.run("ffmpeg -v error " + SWEEP + " " + String.join(" ", outputs));
  }

  private void assertDecodes(double leastDb, String... outputs) throws Exception {
    encode(outputs);
    List<String> names =
        Arrays.stream(outputs).map(output -> output.replaceFirst(".* ", "")).toList();
    StringBuilder decode = new StringBuilder("ffmpeg -v error -i " + String.join(" -i ", names));
    for (int i = 0; i < names.size(); i++) {
      decode.append(" -map " + i + " -af pan=mono|c0=c0 -f f32le " + i + ".raw");
    }
    tools.run(decode.toString());
    for (int i = 0; i < names.size(); i++) {
      float[] expected = Tools.floats(Files.readAllBytes(tools.file(i + ".raw")));
      Sound sound = SoundReader.readAll(tools.file(names.get(i)));
      assertEquals(names.get(i), 1, sound.seconds(), 0.08);
      double db = agreementDb(expected, sound.channels()[0]);
      assertTrue(names.get(i) + ": " + db + " dB", db > leastDb);
    }
  }

  private static double agreementDb(float[] expected, float[] actual) {
    double signal = 0;
    double error = 0;
    for (int n = 0; n < Math.min(expected.length, actual.length); n++) {
      signal += expected[n] * expected[n];
      error += Math.pow(expected[n] - actual[n], 2);
    }
    return 10 * Math.log10(signal / error);
  }

  @Test
  public void readsPlainSamplesInEveryWrapping() throws Exception {
    assertDecodes(
        90,
        "a.aiff",
        "-c:a pcm_s24be -ac 2 b.aiff",
        "-c:a pcm_s16le c.aiff",
        "-c:a pcm_f32be d.aiff",
        "-c:a pcm_s8 e.aiff",
        "-c:a pcm_mulaw -ar 8000 u.wav",
        "-c:a pcm_alaw -ar 8000 a.wav",
        "-c:a pcm_mulaw u.au",
        "-rf64 always rf64.wav");
  }

  @Test
  public void readsMp3VorbisAndOpus() throws Exception {
    assertDecodes(
        35,
        "a.mp3",
        "-ar 44100 -ac 2 -q:a 4 b.mp3",
        "-ar 22050 c.mp3",
        "-ar 16000 -ac 2 d.mp3",
        "-ar 32000 -write_xing 0 e.mp3",
        "-ar 16000 f.mp3",
        "-ar 24000 -b:a 48k g.mp3",
        "-ar 8000 h.mp3",
        "-ar 11025 i.mp3",
        "-c:a libvorbis a.ogg",
        "-c:a libvorbis -ac 2 -ar 22050 b.ogg",
        "a.opus",
        "-ac 2 b.opus");
  }

  @Test
  public void leavesTheRestToFfmpeg() throws Exception {
    assertDecodes(60, "a.m4a", "a.webm", "-c:a adpcm_ms a.wav");
  }

  @Test
  public void withoutFfmpegTheErrorIsACommandThatConverts() throws Exception {
    encode("a.m4a");
    String message =
        assertThrows(
                IOException.class,
                () -> Ffmpeg.start("no-such-program", tools.file("a.m4a"), "M4A"))
            .getMessage();
    Files.writeString(tools.file("convert.sh"), message.replaceFirst(".*with: ", ""));
    tools.run("sh convert.sh");
    assertEquals(1, SoundReader.readAll(tools.file("a.flac")).seconds(), 0.05);
  }

  @Test
  public void readsFlacBehindATagAndWavOfLengthZero() throws Exception {
    encode("-sample_fmt s16 a.flac", "-bitexact a.wav");
    float[] expected = SoundReader.readAll(tools.file("a.wav")).mono();
    byte[] tag = Arrays.copyOf(new byte[] {'I', 'D', '3', 3, 0, 0, 0, 0, 2, 1}, 10 + 257);
    Path tagged = Files.write(tools.file("tagged.flac"), tag);
    Files.write(tagged, Files.readAllBytes(tools.file("a.flac")), StandardOpenOption.APPEND);
    assertArrayEquals(expected, SoundReader.readAll(tagged).mono(), 0);

    byte[] wav = Files.readAllBytes(tools.file("a.wav"));
    ByteBuffer.wrap(wav).putInt(4, 0).putInt(40, 0);
    assertArrayEquals(
        expected, SoundReader.readAll(Files.write(tools.file("zero.wav"), wav)).mono(), 0);
  }

  @Test
  public void refusesEveryFormatWhenItIsCutShort() throws Exception {
    String[] names = {"a.mp3", "a.ogg", "a.opus", "a.aiff", "a.m4a"};
    encode(names);
    for (String name : names) {
      byte[] bytes = Files.readAllBytes(tools.file(name));
      Path cut = Files.write(tools.file("cut"), Arrays.copyOf(bytes, bytes.length * 3 / 4));
      assertThrows(name, IOException.class, () -> SoundReader.readAll(cut));
    }
  }
}
