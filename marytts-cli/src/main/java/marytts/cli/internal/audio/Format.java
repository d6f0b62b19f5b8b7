package marytts.cli.internal.audio;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The formats in which speech leaves us. */
public enum Format {
  WAVE(PcmContainer.WAVE, "wav", "wave"),
  AU(PcmContainer.AU, "au", "snd"),
  AIFF(PcmContainer.AIFF, "aiff", "aif"),
  MP3("audio/mpeg", "mp3"),
  OPUS("audio/ogg", "opus", "ogg", "oga"),
  FLAC("audio/flac", "flac"),

  /** Bare little-endian samples at 24 kHz, as OpenAI's clients expect them. */
  PCM_24K("audio/pcm");

  /** Stands for a count of samples or bytes that is not known in advance. */
  public static final long UNKNOWN = -1;

  private static final int PCM_RATE_HZ = 24_000;

  /** Formats that we cannot write. A WAV under such a name would mislead. */
  private static final List<String> OTHER_ENDINGS =
      List.of("aac", "m4a", "m4b", "mp4", "webm", "wma");

  private final PcmContainer container;
  private final String mediaType;
  private final List<String> endings;

  Format(PcmContainer container, String... endings) {
    this.container = container;
    this.mediaType = container.mediaType();
    this.endings = List.of(endings);
  }

  Format(String mediaType, String... endings) {
    this.container = null;
    this.mediaType = mediaType;
    this.endings = List.of(endings);
  }

  /** The format of files with this ending, in any case. */
  public static Format named(String ending) {
    for (Format format : values()) {
      if (format.endings.contains(ending.toLowerCase(Locale.ROOT))) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        "cannot write the format '" + ending + "'; use wav, mp3, opus, ogg, flac, au or aiff");
  }

  /** The format that a file's name asks for. A name that asks for no audio format gets WAV. */
  public static Format of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    String ending = dot < 0 ? "" : name.substring(dot + 1);
    boolean audio = OTHER_ENDINGS.contains(ending);
    for (Format format : values()) {
      audio |= format.endings.contains(ending);
    }
    return audio ? named(ending) : WAVE;
  }

  /** Its content type. */
  public String mediaType() {
    return mediaType;
  }

  /** The size of a file of this many samples, or {@link #UNKNOWN}. */
  public long bytes(int sampleRateHz, long samples) {
    if (container == null || samples == UNKNOWN) {
      return UNKNOWN;
    }
    return container.header(sampleRateHz, Short.BYTES * samples).length + Short.BYTES * samples;
  }

  /**
   * Begins a file or a stream.
   *
   * @param samples how many will be written, or {@link #UNKNOWN}
   */
  public Encoder open(OutputStream out, int sampleRateHz, long samples) throws IOException {
    return switch (this) {
      case WAVE, AU, AIFF -> new PcmEncoder(out, container, sampleRateHz, samples);
      case MP3 -> Mp3Encoder.open(out, sampleRateHz, samples);
      case OPUS -> OggOpusEncoder.open(out, sampleRateHz);
      case FLAC -> new FlacEncoder(out, sampleRateHz, samples);
      case PCM_24K ->
          RateChanger.between(
              sampleRateHz, PCM_RATE_HZ, new PcmEncoder(out, null, PCM_RATE_HZ, samples));
    };
  }
}
