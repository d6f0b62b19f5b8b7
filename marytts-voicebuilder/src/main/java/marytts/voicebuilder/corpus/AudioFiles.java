package marytts.voicebuilder.corpus;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads WAV and FLAC files of any rate, depth and number of channels. Safe for many threads. */
public final class AudioFiles {
  private static final int MIN_RATE_HZ = 4_000;
  private static final int MAX_RATE_HZ = 384_000;
  private static final Map<Conversion, Resampler> RESAMPLERS = new ConcurrentHashMap<>();

  private record Conversion(int fromHz, int toHz) {}

  private AudioFiles() {}

  /** The file as mono samples from -1 to 1 at the given rate. Errors name the file. */
  public static float[] read(Path file, int sampleRateHz) throws IOException {
    Sound sound;
    try {
      sound = decode(file);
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

  /** The file as it is stored. Its content tells the format, as endings are often wrong. */
  static Sound decode(Path file) throws IOException {
    if (!Files.isReadable(file)) {
      throw new IOException(Files.exists(file) ? "no permission to read it" : "no such file");
    }
    byte[] bytes = Files.readAllBytes(file);
    Sound sound =
        switch (new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1)) {
          case "RIFF" -> WavDecoder.decode(bytes);
          case "fLaC" -> FlacDecoder.decode(bytes);
          case "" -> throw new IOException("the file is empty");
          default -> throw new IOException("not a WAV or FLAC file");
        };
    if (sound.sampleRateHz() < MIN_RATE_HZ || sound.sampleRateHz() > MAX_RATE_HZ) {
      throw new IOException("the header gives a sample rate of " + sound.sampleRateHz() + " Hz");
    }
    return sound;
  }
}
