package marytts.psola.unit;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import marytts.hsmm.model.ModelReader;
import marytts.hsmm.model.ModelWriter;
import marytts.hsmm.model.VoiceModel;

/**
 * The model file of a concatenative voice: a magic number, the version, and blocks that each have a
 * length and a checksum. They hold the HSMM model, the name of the {@link Prosody}, one clip each,
 * and at last nothing.
 */
public final class UnitFile {
  /** "PSOL" in ASCII. */
  private static final int MAGIC = 0x50534f4c;

  private static final int VERSION = 1;

  private final DataOutputStream out;

  /** Starts a file. Clips are then added one by one, so that a large voice is never in memory. */
  public UnitFile(OutputStream file, VoiceModel model, Prosody prosody) throws IOException {
    out = new DataOutputStream(file);
    out.writeInt(MAGIC);
    out.writeInt(VERSION);
    writeBlock(ModelWriter.toBytes(model));
    writeBlock(prosody.name().getBytes(StandardCharsets.UTF_8));
  }

  /** Adds consecutive whole syllables that share one clip. */
  public void add(List<Piece> pieces) throws IOException {
    writeBlock(ClipCodec.encode(pieces));
  }

  /** Ends the file and leaves the stream open. */
  public void finish() throws IOException {
    writeBlock(new byte[0]);
    out.flush();
  }

  /** Reads a voice, and refuses one that is damaged or does not fit the installed language. */
  public static UnitVoice read(InputStream file) throws IOException {
    DataInputStream in = new DataInputStream(file);
    try {
      if (in.readInt() != MAGIC) {
        throw new IOException("this is not a PSOLA voice model");
      }
      int version = in.readInt();
      if (version != VERSION) {
        throw new IOException(
            "the PSOLA voice model has format version "
                + version
                + ", but this release reads version "
                + VERSION);
      }
      BlockReader blocks = new BlockReader(in);
      VoiceModel model = ModelReader.read(new ByteArrayInputStream(blocks.next()));
      Prosody prosody = Prosody.valueOf(new String(blocks.next(), StandardCharsets.UTF_8));
      ClipCodec codec = new ClipCodec(model.language().phoneSet());
      List<ClipCodec.Entry> entries = new ArrayList<>();
      for (ByteBuffer clip = blocks.nextToKeep(); clip.hasRemaining(); clip = blocks.nextToKeep()) {
        codec.index(clip, entries);
      }
      return new UnitVoice(model, prosody, new StoredPieces(entries));
    } catch (EOFException e) {
      throw new IOException(BlockReader.DAMAGED, e);
    } catch (IllegalArgumentException e) {
      throw new IOException(
          "the PSOLA voice model does not fit this installation: " + e.getMessage(), e);
    }
  }

  private void writeBlock(byte[] block) throws IOException {
    out.writeInt(block.length);
    out.write(block);
    out.writeInt(BlockReader.checksum(block, block.length));
  }
}
