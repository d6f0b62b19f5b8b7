package marytts.voicebuilder.internal.audio;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/**
 * Finds the samples of a WAV file. Java Sound knows neither RF64 nor the lengths that a recorder
 * leaves when it is stopped or writes to a pipe, so it is shown the format chunk alone.
 */
final class WavHeader {
  /** A recorder that wrote to a pipe declares about 2 GB or more, as it cannot know the length. */
  private static final long UNKNOWN_LENGTH_BYTES = 0x7FF00000L;

  private static final int RIFF_HEADER_BYTES = 12;
  private static final int CHUNK_HEADER_BYTES = 8;
  private static final int LONGEST_FORMAT_BYTES = 1024;
  private static final String DAMAGED = "the WAV header is damaged";

  private WavHeader() {}

  static Decoder open(InputStream bytes) throws IOException {
    try {
      bytes.skipNBytes(RIFF_HEADER_BYTES);
      ByteBuffer format = null;
      long rf64DataBytes = 0;
      while (true) {
        ByteBuffer header = read(bytes, CHUNK_HEADER_BYTES);
        String name = new String(header.array(), 0, 4, StandardCharsets.ISO_8859_1);
        long size = Integer.toUnsignedLong(header.getInt(4));
        switch (name) {
          case "fmt " -> format = read(bytes, size + size % 2);
          case "ds64" -> rf64DataBytes = read(bytes, size).getLong(Long.BYTES);
          case "data" -> {
            return samples(bytes, format, size < UNKNOWN_LENGTH_BYTES ? size : rf64DataBytes);
          }
          default -> bytes.skipNBytes(size + size % 2);
        }
      }
    } catch (EOFException | IndexOutOfBoundsException e) {
      throw new IOException(DAMAGED, e);
    }
  }

  private static Decoder samples(InputStream bytes, ByteBuffer chunk, long dataBytes)
      throws IOException {
    if (chunk == null) {
      throw new IOException(DAMAGED);
    }
    int size = RIFF_HEADER_BYTES + 2 * CHUNK_HEADER_BYTES + chunk.limit();
    ByteBuffer empty = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    empty.put(ascii("RIFF")).putInt(size - CHUNK_HEADER_BYTES).put(ascii("WAVEfmt "));
    empty.putInt(chunk.limit()).put(chunk).put(ascii("data"));
    try {
      AudioFormat format =
          AudioSystem.getAudioFileFormat(new ByteArrayInputStream(empty.array())).getFormat();
      return new PcmDecoder(bytes, format, dataBytes > 0 ? dataBytes : PcmDecoder.TO_THE_END);
    } catch (UnsupportedAudioFileException | IllegalArgumentException e) {
      throw new Decoder.UnsupportedException("a compressed or damaged WAV file");
    }
  }

  private static ByteBuffer read(InputStream bytes, long size) throws IOException {
    byte[] chunk = bytes.readNBytes((int) Math.min(size, LONGEST_FORMAT_BYTES));
    if (chunk.length < size) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
