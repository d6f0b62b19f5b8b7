package marytts.voicebuilder.internal.audio;

import com.jcraft.jogg.Packet;
import com.jcraft.jorbis.Block;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import io.github.jaredmdobson.concentus.OpusDecoder;
import io.github.jaredmdobson.concentus.OpusException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** Decodes Vorbis with JOrbis and Opus with Concentus. */
final class OggDecoder implements Decoder {
  private final OggPackets packets;
  private final Codec codec;

  /** Turns a packet into samples. */
  private interface Codec {
    Sound decode(Packet packet) throws OpusException;
  }

  private OggDecoder(OggPackets packets, Codec codec) {
    this.packets = packets;
    this.codec = codec;
  }

  static Decoder open(InputStream bytes) throws IOException {
    OggPackets packets = new OggPackets(bytes);
    try {
      Packet first = header(packets);
      String start =
          new String(first.packet_base, first.packet, first.bytes, StandardCharsets.ISO_8859_1);
      if (start.startsWith("\u0001vorbis")) {
        return new OggDecoder(packets, new Vorbis(first, packets));
      } else if (start.startsWith("OpusHead")) {
        return new OggDecoder(packets, new Opus(first, packets));
      }
      throw new UnsupportedException("an Ogg file that is neither Vorbis nor Opus");
    } catch (OpusException | RuntimeException e) {
      throw new IOException("the Ogg header is damaged", e);
    }
  }

  private static Packet header(OggPackets packets) throws IOException {
    return Optional.ofNullable(packets.next()).orElseThrow(OggPackets::damaged);
  }

  @Override
  public Sound next() throws IOException {
    Packet packet = packets.next();
    try {
      return packet == null ? null : codec.decode(packet);
    } catch (OpusException | RuntimeException e) {
      throw new IOException("the Ogg data is damaged", e);
    }
  }

  /** Vorbis, which has three packets of header. */
  private static final class Vorbis implements Codec {
    private final Info info = new Info();
    private final DspState state = new DspState();
    private final Block block;

    Vorbis(Packet first, OggPackets packets) throws IOException {
      Comment comment = new Comment();
      info.init();
      comment.init();
      for (int i = 0; i < 3; i++) {
        if (info.synthesis_headerin(comment, i == 0 ? first : header(packets)) < 0) {
          throw OggPackets.damaged();
        }
      }
      state.synthesis_init(info);
      block = new Block(state);
    }

    @Override
    public Sound decode(Packet packet) {
      if (block.synthesis(packet) == 0) {
        state.synthesis_blockin(block);
      }
      float[][][] buffers = new float[1][][];
      int[] starts = new int[info.channels];
      int length = state.synthesis_pcmout(buffers, starts);
      float[][] channels = new float[info.channels][0];
      if (length > 0) {
        Arrays.setAll(
            channels, c -> Arrays.copyOfRange(buffers[0][c], starts[c], starts[c] + length));
        state.synthesis_read(length);
      }
      return new Sound(channels, info.rate);
    }
  }

  /** Opus as RFC 7845 packs it, in one or two channels. */
  private static final class Opus implements Codec {
    private static final int RATE_HZ = 48_000;
    private static final int LONGEST_PACKET_SAMPLES = 5760;

    private final OpusDecoder decoder;
    private final int channels;
    private final int delaySamples;
    private final short[] block;
    private long position;

    Opus(Packet first, OggPackets packets) throws IOException, OpusException {
      ByteBuffer head =
          ByteBuffer.wrap(first.packet_base, first.packet, first.bytes)
              .slice()
              .order(ByteOrder.LITTLE_ENDIAN);
      channels = head.get(9);
      delaySamples = Short.toUnsignedInt(head.getShort(10));
      if (head.get(18) != 0) {
        throw new UnsupportedException("Opus in surround sound");
      }
      decoder = new OpusDecoder(RATE_HZ, channels);
      decoder.setGain(head.getShort(16));
      block = new short[channels * LONGEST_PACKET_SAMPLES];
      header(packets);
    }

    @Override
    public Sound decode(Packet packet) throws OpusException {
      int length =
          decoder.decode(
              packet.packet_base,
              packet.packet,
              packet.bytes,
              block,
              0,
              LONGEST_PACKET_SAMPLES,
              false);
      long wanted =
          packet.e_o_s != 0 && packet.granulepos >= position
              ? packet.granulepos - position
              : length;
      int end = (int) Math.min(length, wanted);
      int start = (int) Math.min(end, Math.max(0, delaySamples - position));
      position += length;
      return Sound.ofInterleaved(block, channels, length, RATE_HZ).part(start, end);
    }
  }
}
