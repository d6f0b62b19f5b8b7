package marytts.voicebuilder.internal.audio;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** The samples of a file as it stores them, by channel, with full scale at 1. */
public record Sound(float[][] channels, int sampleRateHz) {
  /** Below this share of the strongest channel's energy, channels cancel or one is empty. */
  private static final double WEAK_MIX = 0.3;

  /** The size of one step of 16-bit audio. */
  static final float SHORT_STEP = 0x1p-15f;

  static Sound ofInterleaved(short[] samples, int channelCount, int length, int sampleRateHz) {
    float[][] channels = new float[channelCount][length];
    for (int i = 0; i < length * channelCount; i++) {
      channels[i % channelCount][i / channelCount] = samples[i] * SHORT_STEP;
    }
    return new Sound(channels, sampleRateHz);
  }

  /** The number of samples in each channel. */
  public int length() {
    return channels[0].length;
  }

  /** The length in time. */
  public double seconds() {
    return (double) length() / sampleRateHz;
  }

  Sound part(int from, int to) {
    if (to - from == length()) {
      return this;
    }
    return new Sound(
        Arrays.stream(channels)
            .map(channel -> Arrays.copyOfRange(channel, from, to))
            .toArray(float[][]::new),
        sampleRateHz);
  }

  /** A 16-bit WAV file of {@link #mono}. */
  public byte[] toWav() throws IOException {
    ByteBuffer pcm = ByteBuffer.allocate(Short.BYTES * length());
    for (float sample : mono()) {
      pcm.putShort(
          (short)
              Math.max(
                  Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(sample / SHORT_STEP))));
    }
    AudioFormat format = new AudioFormat(sampleRateHz, Short.SIZE, 1, true, true);
    ByteArrayOutputStream wav = new ByteArrayOutputStream();
    AudioSystem.write(
        new AudioInputStream(new ByteArrayInputStream(pcm.array()), format, length()),
        AudioFileFormat.Type.WAVE,
        wav);
    return wav.toByteArray();
  }

  /** The mean of the channels, or the strongest one where the mean would lose the speech. */
  public float[] mono() {
    if (channels.length == 1) {
      return channels[0];
    }
    float[] mix = new float[length()];
    float[] strongest = channels[0];
    for (float[] channel : channels) {
      for (int i = 0; i < mix.length; i++) {
        mix[i] += channel[i] / channels.length;
      }
      if (energy(channel) > energy(strongest)) {
        strongest = channel;
      }
    }
    return energy(mix) < WEAK_MIX * energy(strongest) ? strongest : mix;
  }

  /** The largest magnitude of a sample. */
  public static float peak(float[] samples) {
    float peak = 0;
    for (float sample : samples) {
      peak = Math.max(peak, Math.abs(sample));
    }
    return peak;
  }

  private static double energy(float[] samples) {
    double sum = 0;
    for (float sample : samples) {
      sum += sample * sample;
    }
    return sum;
  }
}
