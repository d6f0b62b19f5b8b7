package marytts.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marytts.cli.internal.audio.Encoder;
import marytts.cli.internal.audio.Format;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The encoders, against ffmpeg's decoders and against closed forms. */
public class FormatsTest {
  private static final double TONE_HZ = 440;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static double tone(int sample, int rateHz) {
    return 10_000 * Math.sin(2 * Math.PI * TONE_HZ * sample / rateHz);
  }

  private static byte[] toneBytes(int samples, int rateHz) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * samples).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, samples).forEach(i -> bytes.putShort((short) Math.round(tone(i, rateHz))));
    return bytes.array();
  }

  private static byte[] encode(Format format, byte[] samples, int rateHz, int writeBytes)
      throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Encoder encoder = format.open(file, rateHz, samples.length / 2);
    for (int at = 0; at < samples.length; at += writeBytes) {
      encoder.write(samples, at, Math.min(writeBytes, samples.length - at));
    }
    encoder.finish();
    return file.toByteArray();
  }

  /** Decodes files in one run of ffmpeg, which must find no fault in them. */
  private List<Sound> decode(List<byte[]> files) throws Exception {
    assumeTrue(
        "needs ffmpeg",
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(path -> Files.isExecutable(Path.of(path, "ffmpeg"))));
    Path here = folder.newFolder().toPath();
    List<String> command = new ArrayList<>(List.of("ffmpeg", "-nostdin", "-v", "error"));
    for (int i = 0; i < files.size(); i++) {
      Files.write(here.resolve("in" + i), files.get(i));
      command.addAll(List.of("-err_detect", "crccheck", "-i", "in" + i));
    }
    IntStream.range(0, files.size())
        .forEach(i -> command.addAll(List.of("-map", "" + i, i + ".wav")));
    try (Child ffmpeg = new Child(here, Map.of(), command)) {
      ffmpeg.result();
      assertEquals("", ffmpeg.err());
    }
    List<Sound> sounds = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      sounds.add(Sound.of(Files.readAllBytes(here.resolve(i + ".wav"))));
    }
    return sounds;
  }

  @Test
  public void flacIsLosslessAtAnyLength() throws Exception {
    List<byte[]> originals = new ArrayList<>();
    List<byte[]> files = new ArrayList<>();
    Random random = new Random(1);
    for (int samples : new int[] {1, 2, 5, 12, 13, 17, 2047, 2048, 2049, 2051, 4096, 9001}) {
      byte[] bytes = toneBytes(samples, 22_050);
      if (samples > 9000) {
        random.nextBytes(bytes);
        Arrays.fill(bytes, 4096, 10_000, (byte) 0);
      }
      originals.add(bytes);
      files.add(encode(Format.FLAC, bytes, 22_050, 1000));
    }
    List<Sound> decoded = decode(files);
    for (int i = 0; i < files.size(); i++) {
      assertEquals(22_050, decoded.get(i).rateHz());
      assertArrayEquals(Sound.ofBare(originals.get(i), 22_050).samples(), decoded.get(i).samples());
    }
  }

  @Test
  public void lossyFormatsKeepPitchLoudnessAndLengthAtAnyRate() throws Exception {
    List<byte[]> files = new ArrayList<>();
    for (int rateHz : new int[] {16_000, 20_000, 22_050, 44_100}) {
      files.add(encode(Format.OPUS, toneBytes(rateHz * 61 / 100, rateHz), rateHz, 4096));
      files.add(encode(Format.MP3, toneBytes(rateHz * 61 / 100, rateHz), rateHz, 4096));
    }
    List<Sound> decoded = decode(files);
    for (int i = 0; i < files.size(); i++) {
      assertEquals(0.61, decoded.get(i).seconds(), 1e-4);
      // The tone is in phase, so the encoder's delay has been trimmed.
      int rateHz = decoded.get(i).rateHz();
      assertEquals(tone(rateHz / 4, rateHz), decoded.get(i).samples()[rateHz / 4], 2500);
      Sound middle = decoded.get(i).between(0.2, 0.6);
      assertEquals(TONE_HZ, middle.lowestHz(), 10);
      assertEquals(TONE_HZ, middle.highestHz(), 10);
      assertEquals(10_000, middle.peak(), 1000);
    }
  }

  @Test
  public void resamplingLeavesNoSeamBetweenBlocks() throws IOException {
    for (int rateHz : new int[] {16_000, 22_050, 48_000}) {
      short[] samples =
          Sound.ofBare(encode(Format.PCM_24K, toneBytes(rateHz, rateHz), rateHz, 778), 24_000)
              .samples();
      assertEquals(24_000, samples.length);
      for (int i = 300; i < samples.length - 300; i++) {
        assertEquals(tone(i, 24_000), samples[i], 4);
      }
    }
  }

  @Test
  public void everyFormatStreamsAndIgnoresHowItsInputIsCut() throws IOException {
    byte[] samples = toneBytes(16_000, 16_000);
    for (Format format : Format.values()) {
      byte[] whole = encode(format, samples, 16_000, samples.length);
      assertArrayEquals(format.name(), whole, encode(format, samples, 16_000, 14));
      ByteArrayOutputStream early = new ByteArrayOutputStream();
      format.open(early, 16_000, Format.UNKNOWN).write(samples);
      assertTrue(format.name(), early.size() > whole.length / 2);
    }
  }

  @Test
  public void sayChoosesTheFormatByTheEndingAndGivesTheServersBytes() throws IOException {
    String jar = TestHost.JARS.get(0).toString();
    for (String ending : List.of("mp3", "opus", "OGG", "flac", "au", "aiff")) {
      Path file = folder.getRoot().toPath().resolve("a." + ending);
      String[] args = {"say", "--voice-jar", jar, "-o", file.toString(), "Bom dia."};
      PrintWriter log = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
      assertEquals(0, Main.run(args, log, log));
      String audio = ending.toUpperCase(Locale.ROOT) + "_FILE";
      assertArrayEquals(
          ending,
          TestHost.CLIENT.process("Bom dia.", "AUDIO", audio).ok().body(),
          Files.readAllBytes(file));
    }
  }
}
