package marytts.cli.internal.audio;

import de.sciss.jump3r.lowlevel.LameEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.sound.sampled.AudioFormat;

/** MP3 from LAME, at a constant bit rate, from which a player can tell the length of a stream. */
final class Mp3Encoder extends BlockEncoder {
  private static final List<Integer> RATES_HZ =
      List.of(8_000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000);
  private static final int GRANULE_SAMPLES = 576;
  private static final int KILOBITS_PER_SECOND = 64;

  private final OutputStream out;
  private final LameEncoder lame;
  private final byte[] frames;

  private Mp3Encoder(OutputStream out, int sampleRateHz) {
    super(GRANULE_SAMPLES);
    this.out = out;
    lame =
        new LameEncoder(
            new AudioFormat(sampleRateHz, Short.SIZE, 1, true, false),
            KILOBITS_PER_SECOND,
            LameEncoder.CHANNEL_MODE_MONO,
            LameEncoder.QUALITY_LOW,
            false);
    frames = new byte[lame.getMP3BufferSize()];
  }

  static Encoder open(OutputStream out, int sampleRateHz) {
    int rateHz = RateChanger.nextRate(sampleRateHz, RATES_HZ);
    return RateChanger.between(sampleRateHz, rateHz, new Mp3Encoder(out, rateHz));
  }

  @Override
  void encode(short[] samples) throws IOException {
    encode(samples, samples.length);
  }

  private void encode(short[] samples, int count) throws IOException {
    byte[] bytes = bytesOf(samples, count);
    out.write(frames, 0, lame.encodeBuffer(bytes, 0, bytes.length, frames));
  }

  @Override
  void encodeLast(short[] samples, int count) throws IOException {
    encode(samples, count);
    out.write(frames, 0, lame.encodeFinish(frames));
    lame.close();
  }
}
