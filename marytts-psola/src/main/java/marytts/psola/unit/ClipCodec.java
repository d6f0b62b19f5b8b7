package marytts.psola.unit;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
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

  private final Map<String, String> knownPhones = new HashMap<>();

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

  List<Piece> decode(byte[] block) {
    ByteBuffer in = ByteBuffer.wrap(block);
    Clip clip = readClip(in);
    int firstMark = in.getInt();
    float[] head = readSpectrum(in);
    List<Piece> pieces = new ArrayList<>();
    while (in.hasRemaining()) {
      for (Context context : readSyllable(in)) {
        int lastMark = in.getInt();
        Profile profile =
            new Profile(
                in.getInt(),
                in.getFloat(),
                in.getFloat(),
                head,
                readSpectrum(in),
                readSpectrum(in));
        pieces.add(new Piece(context, profile, clip, firstMark, lastMark));
        firstMark = lastMark;
        head = profile.tail();
      }
    }
    return pieces;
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
    float[] spectrum = new float[Profile.COEFFICIENTS];
    for (int m = 0; m < spectrum.length; m++) {
      spectrum[m] = in.getShort() / CEPSTRUM_SCALE;
    }
    return spectrum;
  }
}
