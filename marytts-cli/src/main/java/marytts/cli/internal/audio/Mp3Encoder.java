package marytts.cli.internal.audio;

import de.sciss.jump3r.lowlevel.LameEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import javax.sound.sampled.AudioFormat;

/** MP3 from LAME, at a constant bit rate, from which a player can tell the length of a stream. */
final class Mp3Encoder extends BlockEncoder {
  private static final List<Integer> RATES_HZ =
      List.of(8_000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000);
  private static final int KILOBITS_PER_SECOND = 64;

  private final OutputStream out;
  private final LameEncoder lame;
  private final byte[] frames;
  private final int sampleRateHz;
  private final long expectedSamples;

  /** The start of the file, once LAME has given it. */
  private byte[] firstFrame;

  private Mp3Encoder(OutputStream out, int sampleRateHz, long expectedSamples) {
    super(Mp3InfoFrame.GRANULE_SAMPLES);
    this.out = out;
    this.sampleRateHz = sampleRateHz;
    this.expectedSamples = expectedSamples;
    lame =
        new LameEncoder(
            new AudioFormat(sampleRateHz, Short.SIZE, 1, true, false),
            KILOBITS_PER_SECOND,
            LameEncoder.CHANNEL_MODE_MONO,
            LameEncoder.QUALITY_LOW,
            false);
    frames = new byte[lame.getMP3BufferSize()];
  }

  static Encoder open(OutputStream out, int sampleRateHz, long samples) {
    int rateHz = RateChanger.nextRate(sampleRateHz, RATES_HZ);
    long expected = samples == Format.UNKNOWN ? samples : samples * rateHz / sampleRateHz;
    return RateChanger.between(sampleRateHz, rateHz, new Mp3Encoder(out, rateHz, expected));
  }

  @Override
  void encode(short[] samples) throws IOException {
    encode(samples, samples.length);
  }

  private void encode(short[] samples, int count) throws IOException {
    byte[] bytes = bytesOf(samples, count);
    passOn(lame.encodeBuffer(bytes, 0, bytes.length, frames));
  }

  @Override
  void encodeLast(short[] samples, int count) throws IOException {
    encode(samples, count);
    passOn(lame.encodeFinish(frames));
    lame.close();
  }

  private void passOn(int count) throws IOException {
    if (firstFrame == null && count > 0) {
      firstFrame = Arrays.copyOf(frames, count);
      byte[] info = Mp3InfoFrame.of(firstFrame, sampleRateHz, expectedSamples);
      System.arraycopy(info, 0, frames, 0, info.length);
    }
    out.write(frames, 0, count);
  }

  @Override
  public byte[] finalHeader() {
    return Mp3InfoFrame.of(firstFrame, sampleRateHz, samplesTaken());
  }
}
