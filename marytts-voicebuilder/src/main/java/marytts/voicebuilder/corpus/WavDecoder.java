package marytts.voicebuilder.corpus;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Decodes WAV files of integers or floating-point numbers. Java Sound reads the header. */
final class WavDecoder {
  /** A recorder that wrote to a pipe declares about 2 GB or more, as it cannot know the length. */
  private static final long UNKNOWN_LENGTH_BYTES = 0x7FF00000L;

  private WavDecoder() {}

  static Sound decode(byte[] file) throws IOException {
    try (AudioInputStream stream =
        AudioSystem.getAudioInputStream(new ByteArrayInputStream(file))) {
      AudioFormat format = stream.getFormat();
      if (!format.getEncoding().toString().startsWith("PCM_")) {
        throw new UnsupportedAudioFileException(format.toString());
      }
      byte[] data = stream.readAllBytes();
      long declaredBytes = stream.getFrameLength() * format.getFrameSize();
      if (data.length < declaredBytes && declaredBytes < UNKNOWN_LENGTH_BYTES) {
        throw new IOException("the WAV data is cut short");
      }
      return new Sound(split(data, format), Math.round(format.getSampleRate()));
    } catch (UnsupportedAudioFileException | EOFException | IllegalArgumentException e) {
      throw new IOException("the WAV header is damaged, or the samples are not PCM or float", e);
    }
  }

  private static float[][] split(byte[] data, AudioFormat format) throws IOException {
    int width = format.getFrameSize() / format.getChannels();
    float[][] channels = new float[format.getChannels()][data.length / format.getFrameSize()];
    int position = 0;
    for (int i = 0; i < channels[0].length; i++) {
      for (float[] channel : channels) {
        long bits = 0;
        for (int b = 0; b < width; b++) {
          bits = bits >>> Byte.SIZE | (long) data[position++] << Long.SIZE - Byte.SIZE;
        }
        channel[i] = toSample(bits, width, format.getEncoding());
        if (!Float.isFinite(channel[i])) {
          throw new IOException("sample " + i + " is not a number");
        }
      }
    }
    return channels;
  }

  /** Reads a value of {@code width} bytes that fills the top of {@code bits}. */
  private static float toSample(long bits, int width, Encoding encoding) {
    if (encoding.equals(Encoding.PCM_FLOAT)) {
      return width == Double.BYTES
          ? (float) Double.longBitsToDouble(bits)
          : Float.intBitsToFloat((int) (bits >> Integer.SIZE));
    }
    return (encoding.equals(Encoding.PCM_UNSIGNED) ? bits ^ Long.MIN_VALUE : bits) * 0x1p-63f;
  }
}
