package marytts.psola.unit;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Syllable;
import marytts.psola.signal.Clip;

/** The bytes of one clip: its samples, its marks, and its syllables with their pieces. */
final class ClipCodec {
  /** Cepstra are 16-bit numbers in steps of one over this. */
  private static final float CEPSTRUM_SCALE = 1024;

  private static final int SPECTRUM_BYTES = Short.BYTES * Profile.COEFFICIENTS;
  private static final int MARK_BYTES = Float.BYTES + 1;

  /** A piece is its last mark, length, pitch and voicing, and then its body and its tail. */
  private static final int PIECE_BYTES = 2 * Integer.BYTES + 2 * Float.BYTES + 2 * SPECTRUM_BYTES;

  private final Map<String, String> knownPhones = new HashMap<>();

  /** The bytes of one clip, and its sound for as long as that is in use. */
  static final class Block {
    private final ByteBuffer bytes;
    private WeakReference<Clip> decoded = new WeakReference<>(null);

    private Block(ByteBuffer bytes) {
      this.bytes = bytes;
    }

    /** Pieces that are in use together get the same clip, which tells that they can run on. */
    private synchronized Clip clip() {
      Clip clip = decoded.get();
      if (clip == null) {
        clip = readClip(bytes.duplicate());
        decoded = new WeakReference<>(clip);
      }
      return clip;
    }
  }

  /**
   * Where a piece lies in its block. It starts where the one before it ends.
   *
   * @param firstMarkAt the offset of the last mark of the piece before, or of the clip's first
   * @param headAt the offset of the tail of the piece before, or of the clip's first spectrum
   */
  record Entry(Context context, Block block, int offset, int firstMarkAt, int headAt) {
    Piece piece() {
      ByteBuffer bytes = block.bytes;
      return new Piece(
          context, profile(), block.clip(), bytes.getInt(firstMarkAt), bytes.getInt(offset));
    }

    Profile profile() {
      ByteBuffer head = block.bytes.duplicate().position(headAt);
      ByteBuffer in = block.bytes.duplicate().position(offset + Integer.BYTES);
      return new Profile(
          in.getInt(),
          in.getFloat(),
          in.getFloat(),
          readSpectrum(head),
          readSpectrum(in),
          readSpectrum(in));
    }
  }

  /** A decoder that refuses phones outside the set. */
  ClipCodec(PhoneSet phoneSet) {
    phoneSet.phones().forEach(phone -> knownPhones.put(phone, phone));
  }

  static byte[] encode(List<Piece> pieces) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    writeClip(out, pieces.get(0).clip());
    out.writeInt(pieces.get(0).firstMark());
    writeSpectrum(out, pieces.get(0).profile().head());
    for (Piece piece : pieces) {
      if (piece.context().index() == 0) {
        writeSyllable(out, piece.context());
      }
      Profile profile = piece.profile();
      out.writeInt(piece.lastMark());
      out.writeInt(profile.frames());
      out.writeFloat(profile.logF0());
      out.writeFloat(profile.voicing());
      writeSpectrum(out, profile.body());
      writeSpectrum(out, profile.tail());
    }
    return bytes.toByteArray();
  }

  /** Reads the contexts of a clip's pieces, and passes over its sound and its spectra. */
  void index(ByteBuffer bytes, List<Entry> entries) {
    Block block = new Block(bytes);
    ByteBuffer in = bytes.duplicate();
    skip(in, Short.BYTES * in.getInt());
    skip(in, MARK_BYTES * in.getInt());
    int firstMarkAt = in.position();
    int headAt = firstMarkAt + Integer.BYTES;
    in.position(headAt + SPECTRUM_BYTES);
    while (in.hasRemaining()) {
      for (Context context : readSyllable(in)) {
        entries.add(new Entry(context, block, in.position(), firstMarkAt, headAt));
        firstMarkAt = in.position();
        skip(in, PIECE_BYTES);
        headAt = in.position() - SPECTRUM_BYTES;
      }
    }
  }

  private static void skip(ByteBuffer in, int bytes) {
    in.position(in.position() + bytes);
  }

  private static void writeClip(DataOutputStream out, Clip clip) throws IOException {
    ByteBuffer samples = ByteBuffer.allocate(Short.BYTES * clip.samples().length);
    samples.asShortBuffer().put(clip.samples());
    out.writeInt(clip.samples().length);
    out.write(samples.array());
    out.writeInt(clip.marks().length);
    for (int i = 0; i < clip.marks().length; i++) {
      out.writeFloat(clip.marks()[i]);
      out.writeBoolean(clip.voiced()[i]);
    }
  }

  private static Clip readClip(ByteBuffer in) {
    short[] samples = new short[in.getInt()];
    in.asShortBuffer().get(samples);
    in.position(in.position() + Short.BYTES * samples.length);
    float[] marks = new float[in.getInt()];
    boolean[] voiced = new boolean[marks.length];
    for (int i = 0; i < marks.length; i++) {
      marks[i] = in.getFloat();
      voiced[i] = in.get() != 0;
    }
    return new Clip(samples, marks, voiced);
  }

  private static void writeSyllable(DataOutputStream out, Context context) throws IOException {
    Syllable syllable = context.syllable();
    out.writeShort(syllable.phones().size());
    for (String phone : syllable.phones()) {
      writePhone(out, phone);
    }
    out.writeBoolean(syllable.stressed());
    out.writeByte(syllable.tone());
    writePhone(out, context.before());
    writePhone(out, context.after());
    out.writeByte(context.place());
  }

  private List<Context> readSyllable(ByteBuffer in) {
    List<String> phones = new ArrayList<>();
    for (int count = in.getShort(); count > 0; count--) {
      phones.add(readPhone(in));
    }
    Syllable syllable = new Syllable(phones, in.get() != 0, in.get());
    String before = readPhone(in);
    String after = readPhone(in);
    int place = in.get();
    List<Context> contexts = new ArrayList<>();
    for (int index = 0; index < 2 * phones.size(); index++) {
      contexts.add(new Context(syllable, index, before, after, place));
    }
    return contexts;
  }

  private static void writePhone(DataOutputStream out, String phone) throws IOException {
    byte[] name = phone.getBytes(StandardCharsets.UTF_8);
    out.writeByte(name.length);
    out.write(name);
  }

  private String readPhone(ByteBuffer in) {
    byte[] bytes = new byte[in.get()];
    in.get(bytes);
    String name = new String(bytes, StandardCharsets.UTF_8);
    String phone = knownPhones.get(name);
    if (phone == null) {
      throw new IllegalArgumentException("the language has no phone '" + name + "'");
    }
    return phone;
  }

  private static void writeSpectrum(DataOutputStream out, float[] spectrum) throws IOException {
    for (float coefficient : spectrum) {
      out.writeShort(Math.round(coefficient * CEPSTRUM_SCALE));
    }
  }

  private static float[] readSpectrum(ByteBuffer in) {
    byte[] bytes = new byte[SPECTRUM_BYTES];
    in.get(bytes);
    float[] spectrum = new float[Profile.COEFFICIENTS];
    for (int m = 0; m < spectrum.length; m++) {
      spectrum[m] = (bytes[2 * m] << Byte.SIZE | bytes[2 * m + 1] & 0xFF) / CEPSTRUM_SCALE;
    }
    return spectrum;
  }
}
