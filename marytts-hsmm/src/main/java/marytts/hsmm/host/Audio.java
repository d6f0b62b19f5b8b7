package marytts.hsmm.host;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.voice.SampleBytes;

/** Audio streams that know their length at once and do their work only when they are read. */
public final class Audio {
  /** Makes all the bytes of a stream. */
  interface Source {
    byte[] bytes() throws IOException;
  }

  private Audio() {}

  /** The format of every voice of ours: mono, 16 bits, little-endian. */
  public static AudioFormat format(int sampleRateHz) {
    return new AudioFormat(sampleRateHz, Short.SIZE, 1, true, false);
  }

  /** An engine's samples. */
  public static AudioInputStream of(SampleStream samples, int sampleRateHz) {
    return new AudioInputStream(new SampleBytes(samples), format(sampleRateHz), samples.length());
  }

  /**
   * All the bytes. {@code readAllBytes} ends with an empty read, on which the host's streams hang.
   */
  public static byte[] bytes(AudioInputStream audio) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    audio.transferTo(bytes);
    return bytes.toByteArray();
  }

  /** The same speech in another format. Java's converters forget the length, which WAV needs. */
  public static AudioInputStream convert(AudioInputStream speech, AudioFormat target) {
    if (speech.getFormat().matches(target)) {
      return speech;
    } else if (target.getFrameSize() < 0 || speech.getFrameLength() < 0) {
      return AudioSystem.getAudioInputStream(target, speech);
    }
    AudioFormat smooth =
        new AudioFormat(
            target.getEncoding(),
            target.getSampleRate(),
            target.getSampleSizeInBits(),
            target.getChannels(),
            target.getFrameSize(),
            target.getFrameRate(),
            target.isBigEndian(),
            Map.of("interpolation", "sinc"));
    double ratio = (double) target.getSampleRate() / speech.getFormat().getSampleRate();
    return later(
        target,
        Math.round(speech.getFrameLength() * ratio),
        () -> {
          // A plain copy, since some of the host's streams cannot be read in the converter's way.
          InputStream copy = new ByteArrayInputStream(bytes(speech));
          AudioInputStream source =
              new AudioInputStream(copy, speech.getFormat(), speech.getFrameLength());
          return AudioSystem.getAudioInputStream(smooth, source).readAllBytes();
        });
  }

  /** A stream of exactly this length: the source's bytes, cut short or padded with silence. */
  static AudioInputStream later(AudioFormat format, long frames, Source source) {
    InputStream bytes =
        new InputStream() {
          private Source pending = source;
          private InputStream made;

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
          }

          @Override
          public int read(byte[] target, int offset, int count) throws IOException {
            if (pending != null) {
              int length = Math.toIntExact(frames * format.getFrameSize());
              made = new ByteArrayInputStream(Arrays.copyOf(pending.bytes(), length));
              pending = null;
            }
            int stored = made.read(target, offset, count);
            made = made.available() == 0 ? InputStream.nullInputStream() : made;
            return stored;
          }
        };
    return new AudioInputStream(bytes, format, frames);
  }
}
