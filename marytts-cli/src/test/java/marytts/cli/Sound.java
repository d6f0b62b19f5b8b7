package marytts.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import marytts.hsmm.host.Audio;

/** Audio as Java's own readers decode it, with simple measurements. */
record Sound(short[] samples, int rateHz) {
  static Sound of(byte[] file) throws IOException {
    try {
      return of(AudioSystem.getAudioInputStream(new ByteArrayInputStream(file)));
    } catch (UnsupportedAudioFileException e) {
      throw new AssertionError("not audio: " + new String(file, StandardCharsets.UTF_8), e);
    }
  }

  static Sound of(AudioInputStream audio) throws IOException {
    ShortBuffer buffer =
        ByteBuffer.wrap(Audio.bytes(audio))
            .order(audio.getFormat().isBigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
            .asShortBuffer();
    short[] samples = new short[buffer.remaining()];
    buffer.get(samples);
    return new Sound(samples, (int) audio.getFormat().getSampleRate());
  }

  /** Little-endian samples with no header. */
  static Sound ofBare(byte[] bytes, int rateHz) {
    short[] samples = new short[bytes.length / Short.BYTES];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().get(samples);
    return new Sound(samples, rateHz);
  }

  double seconds() {
    return (double) samples.length / rateHz;
  }

  Sound between(double fromSeconds, double toSeconds) {
    int from = (int) (fromSeconds * rateHz);
    return new Sound(Arrays.copyOfRange(samples, from, (int) (toSeconds * rateHz)), rateHz);
  }

  int peak() {
    return IntStream.range(0, samples.length).map(i -> Math.abs(samples[i])).max().orElse(0);
  }

  /** The frequency of each whole cycle of a sine, from its upward zero crossings. */
  double[] cyclesHz() {
    List<Double> cycles = new ArrayList<>();
    double last = Double.NaN;
    for (int i = 1; i < samples.length; i++) {
      if (samples[i - 1] == 0 && samples[i] == 0) {
        last = Double.NaN;
      } else if (samples[i - 1] < 0 && samples[i] >= 0) {
        double crossing = i - (double) samples[i] / (samples[i] - samples[i - 1]);
        if (!Double.isNaN(last) && i + 1 < samples.length && samples[i + 1] != 0) {
          cycles.add(rateHz / (crossing - last));
        }
        last = crossing;
      }
    }
    return cycles.stream().mapToDouble(Double::doubleValue).sorted().toArray();
  }

  double lowestHz() {
    return cyclesHz()[0];
  }

  double highestHz() {
    return cyclesHz()[cyclesHz().length - 1];
  }

  /** Whether it is loud in places and quiet in others, as speech is and noise or silence is not. */
  boolean isSpeechLike() {
    int[] peaks =
        IntStream.range(0, (int) (seconds() * 50) - 1)
            .map(i -> between(i / 50.0, (i + 1) / 50.0).peak())
            .sorted()
            .toArray();
    return seconds() > 0.5 && peaks[peaks.length * 3 / 4] > 1000 + 10 * peaks[0];
  }
}
