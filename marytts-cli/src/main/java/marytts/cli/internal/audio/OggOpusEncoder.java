package marytts.cli.internal.audio;

import io.github.jaredmdobson.concentus.OpusApplication;
import io.github.jaredmdobson.concentus.OpusEncoder;
import io.github.jaredmdobson.concentus.OpusException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.gagravarr.ogg.OggFile;
import org.gagravarr.ogg.OggPacket;
import org.gagravarr.ogg.OggPacketWriter;
import org.gagravarr.opus.OpusInfo;
import org.gagravarr.opus.OpusTags;

/** Opus in Ogg (RFC 7845), trimmed at both ends to the exact length of the speech. */
final class OggOpusEncoder extends BlockEncoder {
  private static final List<Integer> RATES_HZ = List.of(8_000, 12_000, 16_000, 24_000, 48_000);

  /** Ogg counts Opus samples at this rate, whatever the input's. */
  private static final int GRANULE_RATE_HZ = 48_000;

  private static final int PACKETS_PER_SECOND = 50;
  private static final int PACKETS_PER_PAGE = 10;
  private static final int MAX_PACKET_BYTES = 1275;
  private static final int BITS_PER_SECOND = 48_000;
  private static final int COMPLEXITY = 3;

  /** Fixed, so that the same speech gives the same file. */
  private static final int STREAM_SERIAL = 0x4D415259;

  private final OpusEncoder opus;
  private final OggPacketWriter ogg;
  private final int granulesPerSample;
  private final byte[] packet = new byte[MAX_PACKET_BYTES];
  private long packets;

  private OggOpusEncoder(OutputStream out, int sampleRateHz) throws IOException {
    super(sampleRateHz / PACKETS_PER_SECOND);
    granulesPerSample = GRANULE_RATE_HZ / sampleRateHz;
    try {
      // This leaves out Opus's speech coder, which is slow and gains only at low bit rates.
      opus = new OpusEncoder(sampleRateHz, 1, OpusApplication.OPUS_APPLICATION_RESTRICTED_LOWDELAY);
    } catch (OpusException e) {
      throw new IllegalStateException("cannot start the Opus encoder", e);
    }
    opus.setBitrate(BITS_PER_SECOND);
    opus.setComplexity(COMPLEXITY);
    OpusInfo info = new OpusInfo();
    info.setNumChannels(1);
    info.setSampleRate(sampleRateHz);
    info.setPreSkip(opus.getLookahead() * granulesPerSample);
    ogg = new OggFile(out).getPacketWriter(STREAM_SERIAL);
    ogg.bufferPacket(info.write(), true);
    ogg.bufferPacket(new OpusTags().write(), true);
  }

  static Encoder open(OutputStream out, int sampleRateHz) throws IOException {
    int rateHz = RateChanger.nextRate(sampleRateHz, RATES_HZ);
    return RateChanger.between(sampleRateHz, rateHz, new OggOpusEncoder(out, rateHz));
  }

  @Override
  void encode(short[] samples) throws IOException {
    addPacket(samples);
    if (packets % PACKETS_PER_PAGE == 0) {
      ogg.flush();
    }
  }

  /** Silence pushes the last samples through the encoder's delay. */
  @Override
  void encodeLast(short[] samples, int count) throws IOException {
    long end = samplesTaken() + opus.getLookahead();
    for (int kept = count; packets * samples.length < end; kept = 0) {
      Arrays.fill(samples, kept, samples.length, (short) 0);
      addPacket(samples);
    }
    ogg.setGranulePosition(end * granulesPerSample);
    ogg.close();
  }

  private void addPacket(short[] samples) {
    try {
      int size = opus.encode(samples, 0, samples.length, packet, 0, packet.length);
      packets++;
      ogg.bufferPacket(
          new OggPacket(Arrays.copyOf(packet, size)), packets * samples.length * granulesPerSample);
    } catch (OpusException e) {
      throw new IllegalStateException("the Opus encoder failed", e);
    }
  }
}
