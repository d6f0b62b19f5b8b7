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
import marytts.voicebuilder.packaging.AtomicFile;

/** Where {@code say} sends its speech. */
public final class Destination {
  /** Speech that is made as it is written. */
  public interface Speech {
    /** Writes whole samples. */
    void writeTo(OutputStream samples) throws IOException;
  }

  private Destination() {}

  /** Writes a WAV file, all at once or not at all. A pipe, a device or {@code -} gets a stream. */
  public static void save(Speech speech, int sampleRateHz, Path file) throws IOException {
    byte[] openHeader = Container.WAVE.header(sampleRateHz, Container.UNKNOWN_LENGTH);
    if (file.toString().equals("-") || file.toString().equals("/dev/stdout")) {
      stream(speech, openHeader, new FileOutputStream(FileDescriptor.out));
    } else if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      try (OutputStream device = Files.newOutputStream(file)) {
        stream(speech, openHeader, device);
      }
    } else {
      AtomicFile.write(
          file,
          channel -> {
            stream(speech, openHeader, Channels.newOutputStream(channel));
            long dataBytes = channel.size() - openHeader.length;
            channel.write(ByteBuffer.wrap(Container.WAVE.header(sampleRateHz, dataBytes)), 0);
          });
    }
  }

  private static void stream(Speech speech, byte[] header, OutputStream out) throws IOException {
    out.write(header);
    speech.writeTo(out);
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
