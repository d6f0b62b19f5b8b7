package marytts.cli.audio;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import marytts.cli.internal.audio.Encoder;
import marytts.cli.internal.audio.Format;
import marytts.voicebuilder.packaging.AtomicFile;

/** Where {@code say} sends its speech. */
public final class Destination {
  /** Speech that is made as it is written. */
  public interface Speech {
    /** Writes whole samples. */
    void writeTo(OutputStream samples) throws IOException;
  }

  private Destination() {}

  /**
   * Writes a file, all at once or not at all, in the format that its ending names, or else as WAV.
   * A pipe, a device or {@code -} gets a stream.
   */
  public static void save(Speech speech, int sampleRateHz, Path file) throws IOException {
    save(speech, sampleRateHz, file, Format.of(file));
  }

  /** The same, in the format of files with some ending, such as {@code mp3}. */
  public static void save(Speech speech, int sampleRateHz, Path file, String ending)
      throws IOException {
    save(speech, sampleRateHz, file, Format.named(ending));
  }

  private static void save(Speech speech, int sampleRateHz, Path file, Format format)
      throws IOException {
    if (file.toString().equals("-") || file.toString().equals("/dev/stdout")) {
      pipe(speech, sampleRateHz, format, new FileOutputStream(FileDescriptor.out));
    } else if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      try (OutputStream device = Files.newOutputStream(file)) {
        pipe(speech, sampleRateHz, format, device);
      }
    } else {
      AtomicFile.write(
          file,
          channel -> {
            Encoder done = stream(speech, sampleRateHz, format, Channels.newOutputStream(channel));
            channel.write(ByteBuffer.wrap(done.finalHeader()), 0);
          });
    }
  }

  private static void pipe(Speech speech, int sampleRateHz, Format format, OutputStream out)
      throws IOException {
    WholeHead pipe = new WholeHead(out);
    stream(speech, sampleRateHz, format, pipe);
    pipe.finish();
  }

  private static Encoder stream(Speech speech, int sampleRateHz, Format format, OutputStream out)
      throws IOException {
    Encoder encoder = format.open(out, sampleRateHz, Format.UNKNOWN);
    speech.writeTo(encoder);
    encoder.finish();
    return encoder;
  }

  /** Plays on the default sound device, and returns when the speech has been heard. */
  public static void play(Speech speech, int sampleRateHz) throws IOException {
    try (SourceDataLine line = openLine(new AudioFormat(sampleRateHz, 16, 1, true, false))) {
      line.start();
      speech.writeTo(
          new OutputStream() {
            @Override
            public void write(int half) {
              throw new UnsupportedOperationException("only whole samples can be played");
            }

            @Override
            public void write(byte[] samples, int offset, int count) {
              line.write(samples, offset, count);
            }
          });
      line.drain();
    }
  }

  private static SourceDataLine openLine(AudioFormat format) throws IOException {
    try {
      SourceDataLine line = AudioSystem.getSourceDataLine(format);
      line.open(format);
      return line;
    } catch (LineUnavailableException | IllegalArgumentException | LinkageError e) {
      throw new IOException("there is no sound device to play on; write a file with -o", e);
    }
  }
}
