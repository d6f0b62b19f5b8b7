package marytts.voicebuilder;

import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.rules.TemporaryFolder;

/**
 * Runs SPTK, Praat and hts_engine in a folder of their own. A test is skipped if one is missing.
 */
public final class Tools extends TemporaryFolder {
  public Path file(String name) {
    return getRoot().toPath().resolve(name);
  }

  /** The standard output of a command whose words are parted by spaces. */
  public byte[] run(String command) throws IOException, InterruptedException {
    String[] words = command.split(" ");
    assumeTrue(
        words[0] + " is not installed",
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> new File(folder, words[0]).canExecute()));
    Process process =
        new ProcessBuilder(words)
            .directory(getRoot())
            .redirectError(file("errors").toFile())
            .start();
    process.getOutputStream().close();
    byte[] output = process.getInputStream().readAllBytes();
    int status = process.waitFor();
    assertEquals(Files.readString(file("errors")), 0, status);
    return output;
  }

  public void write(String name, float[] values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.nativeOrder());
    bytes.asFloatBuffer().put(values);
    Files.write(file(name), bytes.array());
  }

  public static float[] floats(byte[] bytes) {
    float[] values = new float[bytes.length / 4];
    ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asFloatBuffer().get(values);
    return values;
  }

  public static float[] floats(double[]... rows) {
    double[] flat = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    float[] values = new float[flat.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) flat[i];
    }
    return values;
  }

  public static float[] floats(short[] samples) {
    float[] values = new float[samples.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = samples[i] / 32_768f;
    }
    return values;
  }

  /** Praat's F0 every 5 ms of 16 kHz samples, 0 where it is unvoiced. */
  public double[] praatPitch(float[] samples) throws IOException, InterruptedException {
    ByteBuffer pcm = ByteBuffer.allocate(2 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
    for (float sample : samples) {
      pcm.putShort((short) (32_767 * sample));
    }
    Files.write(file("sound.raw"), pcm.array());
    Files.writeString(
        file("pitch.praat"),
        """
        Read Sound from raw 16-bit Little Endian file: "sound.raw"
        To Pitch: 0.005, 60, 500
        for frame from 0 to FRAMES - 1
          f0 = Get value at time: frame / 200, "Hertz", "linear"
          appendInfoLine: if f0 = undefined then 0 else f0 fi
        endfor
        """
            .replace("FRAMES", Integer.toString(samples.length / 80)));
    byte[] output = run("praat_nogui --run --no-pref-files pitch.praat");
    return new String(output, StandardCharsets.UTF_8)
        .lines()
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
