package marytts.voicebuilder.internal.audio;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads an audio file from start to end. Its content tells the format: endings are often wrong. */
public final class SoundReader implements Closeable {
  private static final int MIN_RATE_HZ = 4_000;
  private static final int MAX_RATE_HZ = 384_000;
  private static final int MAGIC_BYTES = 12;
  private static final int ID3_HEADER_BYTES = 10;
  private static final int ID3_FOOTER_FLAG = 0x10;

  /** A frame's sync word, with a layer: AAC has the same word without one. */
  private static final Pattern MPEG_FRAME =
      Pattern.compile("(?s)\u00ff[\u00e2-\u00e7\u00f2-\u00f7\u00fa-\u00ff].*");

  private final Closeable source;
  private final Decoder decoder;
  private final int sampleRateHz;
  private final int channels;
  private Sound pending;

  private SoundReader(Closeable source, Decoder decoder) throws IOException {
    this.source = source;
    this.decoder = decoder;
    Sound first = decoder.next();
    pending = first == null ? new Sound(new float[1][0], MAX_RATE_HZ) : first;
    sampleRateHz = pending.sampleRateHz();
    channels = pending.channels().length;
    if (sampleRateHz < MIN_RATE_HZ || sampleRateHz > MAX_RATE_HZ) {
      throw new IOException("the header gives a sample rate of " + sampleRateHz + " Hz");
    }
  }

  /** Opens a file. Errors say what is wrong with it, and do not name it. */
  public static SoundReader open(Path file) throws IOException {
    if (!Files.isReadable(file)) {
      throw new IOException(Files.exists(file) ? "no permission to read it" : "no such file");
    }
    InputStream bytes = new BufferedInputStream(Files.newInputStream(file));
    try {
      return closingOnFailure(bytes, () -> decoderFor(bytes));
    } catch (Decoder.UnsupportedException e) {
      Ffmpeg ffmpeg = Ffmpeg.start(Ffmpeg.PROGRAM, file, e.getMessage());
      return closingOnFailure(ffmpeg, () -> ffmpeg);
    }
  }

  /** Reads a header. */
  private interface Opening {
    Decoder decoder() throws IOException;
  }

  private static SoundReader closingOnFailure(Closeable source, Opening opening)
      throws IOException {
    try {
      return new SoundReader(source, opening.decoder());
    } catch (IOException e) {
      source.close();
      throw e;
    }
  }

  /** A whole file as it is stored. */
  public static Sound readAll(Path file) throws IOException {
    try (SoundReader reader = open(file)) {
      return reader.read(Integer.MAX_VALUE);
    }
  }

  private static Decoder decoderFor(InputStream bytes) throws IOException {
    String magic = peek(bytes);
    while (magic.startsWith("ID3") && magic.length() >= ID3_HEADER_BYTES) {
      skipTag(bytes, magic);
      magic = peek(bytes);
    }
    return switch (magic.substring(0, Math.min(4, magic.length()))) {
      case "RIFF", "RF64", "BW64" -> WavHeader.open(bytes);
      case "FORM", ".snd" -> PcmDecoder.open(bytes);
      case "fLaC" -> new FlacDecoder(bytes);
      case "OggS" -> OggDecoder.open(bytes);
      case "" -> throw new IOException("the file is empty");
      default -> {
        if (MPEG_FRAME.matcher(magic).matches()) {
          yield new Mp3Decoder(bytes);
        }
        throw new Decoder.UnsupportedException(otherFormat(magic));
      }
    };
  }

  private static String otherFormat(String magic) {
    if (magic.startsWith("ftyp", 4)) {
      return "M4A";
    }
    return magic.startsWith("\u001aE\u00df\u00a3") ? "WebM" : "an unknown format";
  }

  private static String peek(InputStream bytes) throws IOException {
    bytes.mark(MAGIC_BYTES);
    String magic = new String(bytes.readNBytes(MAGIC_BYTES), StandardCharsets.ISO_8859_1);
    bytes.reset();
    return magic;
  }

  /** An ID3v2 tag ends its header with its size, in four bytes of seven bits. */
  private static void skipTag(InputStream bytes, String header) throws IOException {
    int size =
        header.substring(6, ID3_HEADER_BYTES).chars().reduce(0, (sum, b) -> sum << 7 | b & 0x7f);
    int footer = (header.charAt(5) & ID3_FOOTER_FLAG) == 0 ? 0 : ID3_HEADER_BYTES;
    try {
      bytes.skipNBytes(ID3_HEADER_BYTES + size + footer);
    } catch (EOFException e) {
      throw new IOException("the file is cut short", e);
    }
  }

  /** The rate at which the file is stored. */
  public int sampleRateHz() {
    return sampleRateHz;
  }

  /** The next so many samples of each channel; fewer only at the end of the file. */
  public Sound read(int most) throws IOException {
    List<Sound> blocks = new ArrayList<>();
    int length = 0;
    while (pending != null && length < most) {
      if (pending.sampleRateHz() != sampleRateHz || pending.channels().length != channels) {
        throw new IOException("the sample rate or the number of channels changes within the file");
      }
      int taken = Math.min(pending.length(), most - length);
      blocks.add(pending.part(0, taken));
      length += taken;
      pending = taken < pending.length() ? pending.part(taken, pending.length()) : decoder.next();
    }
    float[][] joined = new float[channels][length];
    int position = 0;
    for (Sound block : blocks) {
      for (int c = 0; c < channels; c++) {
        System.arraycopy(block.channels()[c], 0, joined[c], position, block.length());
      }
      position += block.length();
    }
    return new Sound(joined, sampleRateHz);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
