package marytts.voicebuilder.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import marytts.voicebuilder.internal.audio.Sound;
import marytts.voicebuilder.internal.audio.SoundReader;
import marytts.voicebuilder.internal.signal.Resampler;

/** Reads audio files of any format, rate, depth and number of channels. Safe for many threads. */
public final class AudioFiles {
  private static final Map<Conversion, Resampler> RESAMPLERS = new ConcurrentHashMap<>();

  private record Conversion(int fromHz, int toHz) {}

  private AudioFiles() {}

  /** The file as mono samples from -1 to 1 at the given rate. Errors name the file. */
  public static float[] read(Path file, int sampleRateHz) throws IOException {
    Sound sound;
    try {
      sound = SoundReader.readAll(file);
    } catch (IOException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
    float[] samples = sound.mono();
    if (sound.sampleRateHz() != sampleRateHz) {
      samples =
          RESAMPLERS
              .computeIfAbsent(
                  new Conversion(sound.sampleRateHz(), sampleRateHz),
                  rates -> new Resampler(rates.fromHz(), rates.toHz()))
              .resample(samples);
    }
    // Float files and resampled peaks can pass full scale, and cutting them off would distort.
    float peak = Sound.peak(samples);
    if (peak > 1) {
      for (int i = 0; i < samples.length; i++) {
        samples[i] /= peak;
      }
    }
    return samples;
  }
}
