package marytts.voicebuilder.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import marytts.hsmm.model.Excitation;
import marytts.hsmm.model.SignalFormat;
import marytts.hsmm.model.Stream;
import marytts.voicebuilder.corpus.AudioFiles;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.internal.room.Denoiser;
import marytts.voicebuilder.work.Cache;
import marytts.voicebuilder.work.Workers;

/** The features of a speaker's recordings, analysed once and then read from disk when needed. */
public final class FeatureStore {
  /** Raise this whenever analysis changes, so that stored features are not used again. */
  private static final int ANALYSIS_REVISION = 1;

  private static final int RANGE_SAMPLE = 30;

  private final SignalFormat format;
  private final PitchRange range;
  private final Cache cache;
  private final boolean denoised;
  private final Analyser analyser;
  private final List<Stream> streams = new ArrayList<>(List.of(Stream.SPECTRUM));
  private final Map<Path, String> audioDigests = new ConcurrentHashMap<>();

  /** A store for a speaker whose range is known. */
  public FeatureStore(SignalFormat format, Excitation excitation, PitchRange range, Cache cache) {
    this(format, excitation, range, cache, false);
  }

  /** The same, for recordings whose steady noise may have to be removed first. */
  public FeatureStore(
      SignalFormat format, Excitation excitation, PitchRange range, Cache cache, boolean denoised) {
    this.denoised = denoised;
    this.format = format;
    this.range = range;
    this.cache = cache;
    analyser = new Analyser(format, excitation, range);
    streams.addAll(excitation.streams());
  }

  /** Finds a speaker's range from a sample of the recordings. */
  public static PitchRange findRange(
      List<Recording> recordings, SignalFormat format, Workers workers) {
    return findRange(recordings, format, false, workers);
  }

  /** The same, for recordings whose steady noise may have to be removed first. */
  public static PitchRange findRange(
      List<Recording> recordings, SignalFormat format, boolean denoised, Workers workers) {
    PitchTracker tracker = new PitchTracker(format, PitchRange.ANY_SPEAKER);
    return PitchRange.around(
        workers.map(
            "Finding the pitch range",
            Workers.sample(recordings, RANGE_SAMPLE),
            recording -> {
              try {
                return tracker.track(take(recording, format, denoised).samples());
              } catch (Take.NoSpeechException e) {
                return new float[0];
              }
            }));
  }

  /** The sample rate and the other settings of the analysis. */
  public SignalFormat format() {
    return format;
  }

  /** The samples that the features describe. */
  public Take take(Recording recording) {
    return take(recording, format, denoised);
  }

  private static Take take(Recording recording, SignalFormat format, boolean denoised) {
    try {
      float[] samples = AudioFiles.read(recording.audio(), format.sampleRateHz());
      return Take.of(denoised ? Denoiser.clean(samples, format.sampleRateHz()) : samples, format);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** A text that changes when anything but the choice of excitation changes the features. */
  public String fingerprint(Recording recording) {
    String audio = audioDigests.computeIfAbsent(recording.audio(), Cache::digest);
    return ANALYSIS_REVISION
        + " "
        + format
        + " "
        + range
        + " "
        + audio
        + (denoised ? " denoised " + Denoiser.REVISION : "");
  }

  /** The features of a recording. */
  public Features get(Recording recording) {
    return decode(
        cache.get(
            fingerprint(recording) + streams, () -> encode(analyser.analyse(take(recording)))));
  }

  private byte[] encode(Features features) {
    int width = 1 + streams.stream().mapToInt(format::size).sum();
    ByteBuffer bytes =
        ByteBuffer.allocate(3 * Integer.BYTES + features.frames() * width * Float.BYTES);
    bytes.putInt(features.firstFrame()).putInt(features.recordedFrames()).putInt(features.frames());
    FloatBuffer floats = bytes.asFloatBuffer().put(features.f0Hz());
    for (Stream stream : streams) {
      for (float[] row : features.tracks().get(stream)) {
        floats.put(row);
      }
    }
    return bytes.array();
  }

  private Features decode(ByteBuffer bytes) {
    int firstFrame = bytes.getInt();
    int recordedFrames = bytes.getInt();
    float[] f0Hz = new float[bytes.getInt()];
    FloatBuffer floats = bytes.asFloatBuffer().get(f0Hz);
    Map<Stream, float[][]> tracks = new EnumMap<>(Stream.class);
    for (Stream stream : streams) {
      float[][] track = new float[f0Hz.length][format.size(stream)];
      for (float[] row : track) {
        floats.get(row);
      }
      tracks.put(stream, track);
    }
    return new Features(firstFrame, recordedFrames, f0Hz, tracks);
  }
}
