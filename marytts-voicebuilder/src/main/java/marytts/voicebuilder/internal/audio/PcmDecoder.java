package marytts.voicebuilder.internal.audio;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Decodes plain samples: integers, floating-point numbers, and the μ-law and A-law of G.711. */
final class PcmDecoder implements Decoder {
  /** In place of a length that the header does not give. */
  static final long TO_THE_END = -1;

  private static final int BLOCK_BYTES = 1 << 16;

  private final InputStream bytes;
  private final AudioFormat format;
  private final int width;
  private final float[] expanded;
  private long bytesLeft;

  PcmDecoder(InputStream bytes, AudioFormat format, long dataBytes) throws IOException {
    this.bytes = bytes;
    this.format = format;
    bytesLeft = dataBytes;
    width = format.getFrameSize() / Math.max(1, format.getChannels());
    if (width < 1 || width > Long.BYTES) {
      throw new IOException("the header is damaged");
    }
    expanded =
        format.getEncoding().toString().startsWith("PCM_") ? null : expand(format.getEncoding());
  }

  /** Opens an AIFF or AU file, whose header Java Sound reads. */
  static Decoder open(InputStream bytes) throws IOException {
    try {
      AudioInputStream stream = AudioSystem.getAudioInputStream(bytes);
      long dataBytes = stream.getFrameLength() * stream.getFormat().getFrameSize();
      return new PcmDecoder(stream, stream.getFormat(), dataBytes < 0 ? TO_THE_END : dataBytes);
    } catch (UnsupportedAudioFileException | EOFException | IllegalArgumentException e) {
      throw new UnsupportedException("a compressed or damaged AIFF or AU file");
    }
  }

  /** The sample that each byte stands for, according to Java Sound. */
  private static float[] expand(Encoding law) throws IOException {
    byte[] codes = new byte[1 << Byte.SIZE];
    for (int code = 0; code < codes.length; code++) {
      codes[code] = (byte) code;
    }
    AudioFormat coded = new AudioFormat(law, 8000, Byte.SIZE, 1, 1, 8000, true);
    AudioInputStream all =
        new AudioInputStream(new ByteArrayInputStream(codes), coded, codes.length);
    ByteBuffer linear =
        ByteBuffer.wrap(
            AudioSystem.getAudioInputStream(new AudioFormat(8000, Short.SIZE, 1, true, true), all)
                .readAllBytes());
    float[] samples = new float[codes.length];
    for (int code = 0; code < codes.length; code++) {
      samples[code] = linear.getShort() * Sound.SHORT_STEP;
    }
    return samples;
  }

  @Override
  public Sound next() throws IOException {
    int frameBytes = width * format.getChannels();
    int block = Math.max(1, BLOCK_BYTES / frameBytes) * frameBytes;
    byte[] data = new byte[bytesLeft == TO_THE_END ? block : (int) Math.min(block, bytesLeft)];
    int count = bytes.readNBytes(data, 0, data.length);
    if (bytesLeft != TO_THE_END) {
      if (count < data.length) {
        throw new IOException("the audio data is cut short");
      }
      bytesLeft -= count;
    }
    return count == 0
        ? null
        : new Sound(split(data, count / frameBytes), Math.round(format.getSampleRate()));
  }

  private float[][] split(byte[] data, int frames) throws IOException {
    float[][] channels = new float[format.getChannels()][frames];
    int position = 0;
    for (int i = 0; i < frames; i++) {
      for (float[] channel : channels) {
        long bits = 0;
        for (int b = 0; b < width; b++) {
          long next = data[position + (format.isBigEndian() ? width - 1 - b : b)];
          bits = bits >>> Byte.SIZE | next << Long.SIZE - Byte.SIZE;
        }
        position += width;
        channel[i] = toSample(bits);
        if (!Float.isFinite(channel[i])) {
          throw new IOException("a sample is not a number");
        }
      }
    }
    return channels;
  }

  /** Reads a value that fills the top of {@code bits}. */
  private float toSample(long bits) {
    Encoding encoding = format.getEncoding();
    if (expanded != null) {
      return expanded[(int) (bits >>> Long.SIZE - Byte.SIZE)];
    } else if (encoding.equals(Encoding.PCM_FLOAT)) {
      return width == Double.BYTES
          ? (float) Double.longBitsToDouble(bits)
          : Float.intBitsToFloat((int) (bits >> Integer.SIZE));
    }
    return (encoding.equals(Encoding.PCM_UNSIGNED) ? bits ^ Long.MIN_VALUE : bits) * 0x1p-63f;
  }
}
