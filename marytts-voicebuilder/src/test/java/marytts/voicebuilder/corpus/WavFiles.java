package marytts.voicebuilder.corpus;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes WAV files byte by byte, so that tests do not lean on the library that reads them. */
final class WavFiles {
  /** In place of a number of bits: 32-bit floating point. */
  static final int FLOAT = -32;

  private WavFiles() {}

  static float[] sine(double hz, double amplitude, int rateHz, double seconds) {
    float[] samples = new float[(int) (rateHz * seconds)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (amplitude * Math.sin(2 * Math.PI * hz * i / rateHz));
    }
    return samples;
  }

  static Path write(Path file, int rateHz, int bits, float[]... channels) throws IOException {
    int width = Math.abs(bits) / 8;
    int frame = width * channels.length;
    int size = frame * channels[0].length;
    ByteBuffer out = ByteBuffer.allocate(44 + size).order(ByteOrder.LITTLE_ENDIAN);
    out.put("RIFF".getBytes(US_ASCII)).putInt(36 + size).put("WAVEfmt ".getBytes(US_ASCII));
    out.putInt(16).putShort((short) (bits == FLOAT ? 3 : 1)).putShort((short) channels.length);
    out.putInt(rateHz).putInt(rateHz * frame).putShort((short) frame).putShort((short) (8 * width));
    out.put("data".getBytes(US_ASCII)).putInt(size);
    for (int i = 0; i < channels[0].length; i++) {
      for (float[] channel : channels) {
        long value =
            bits == FLOAT
                ? Float.floatToIntBits(channel[i])
                : Math.round(Math.scalb((double) channel[i], bits - 1)) + (bits == 8 ? 128 : 0);
        for (int b = 0; b < width; b++) {
          out.put((byte) (value >> 8 * b));
        }
      }
    }
    Files.createDirectories(file.getParent());
    return Files.write(file, out.array());
  }
}
